import { element, startTag, XML_DECLARATION, XSI_NAMESPACE } from '../xml/write-xml';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';
/** Narrower than `anyURI`, which validators read in different ways. */
const PLAIN_URI = /^([a-z][a-z\d+.-]*:(?!\/\/)[\w.~!$&'()*+,;=:@/?-]*|[\w.~-]+)$/i;
const CHARACTERS_PER_PIECE = 2 ** 15;

export const oaiDatestamp = (date: Date): string => date.toISOString().replace(/\.\d+Z$/, 'Z');

/** A whole response, in pieces that are worth sending. `body` is markup. */
export async function* oaiResponse(
  { baseUrl, date, request = {} }: { baseUrl: string; date: Date; request?: Record<string, string> },
  { name, code, body }: { name: string; code?: string; body: AsyncIterable<string> | Iterable<string> },
): AsyncGenerator<string> {
  const identifier = PLAIN_URI.test(request.identifier ?? '') ? request.identifier : undefined;
  let piece = [
    XML_DECLARATION +
      startTag('OAI-PMH', {
        xmlns: NAMESPACE,
        'xmlns:xsi': XSI_NAMESPACE,
        'xsi:schemaLocation': `${NAMESPACE} ${NAMESPACE}OAI-PMH.xsd`,
      }),
    element('responseDate', {}, oaiDatestamp(date)).markup,
    element('request', { ...request, identifier }, baseUrl).markup,
    startTag(name, { code }),
  ].join('\n');
  for await (const markup of body) {
    piece += markup;
    if (piece.length < CHARACTERS_PER_PIECE) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}</${name}>\n</OAI-PMH>\n`;
}
