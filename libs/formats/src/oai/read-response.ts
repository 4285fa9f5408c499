import { ExplainedError } from '@metroon/model';
import { decode } from '../text/decode';
import { parseXml } from '../xml/parse-xml';
import { childElements, select, type XmlElement } from '../xml/xml-tree';

export interface OaiHeader {
  identifier: string;
  datestamp: string;
  deleted: boolean;
}

export interface OaiRecord extends OaiHeader {
  /** The whole `record` element as it came, which need not be well formed. */
  xml: string;
}

export interface OaiResponse {
  date: Date | undefined;
  /** Set if the response is nothing but an error. */
  error: { code: string; message: string } | undefined;
  /** Errors about single records, which AtoM puts inside a list. */
  complaints: string[];
  token: string | undefined;
  records: OaiRecord[];
  /** Records whose header cannot be read. */
  nameless: number;
  headers: OaiHeader[];
  prefixes: string[];
  hasSeconds: boolean;
  keepsDeletions: boolean;
}

const LONGEST_MESSAGE = 300;
/** Identifiers are limited so that they fit in a database index. */
const LONGEST_IDENTIFIER = 600;
const HEADER_END = /<\/(?:[\w.-]+:)?header\s*>/;
const ENDS: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->' };

/** Identifiers and tokens are opaque, so they are only trimmed. */
const textOf = (element: XmlElement | undefined): string =>
  (element?.children ?? [])
    .filter((child) => typeof child === 'string')
    .join('')
    .trim();
const messageOf = (error: XmlElement): string => textOf(error).slice(0, LONGEST_MESSAGE).toWellFormed();

/** Cuts the records out without parsing them, so that a malformed one does not spoil the others. */
function cutRecords(text: string): { envelope: string; records: string[] } {
  const marks = /<!\[CDATA\[|<!--|<(\/?)(?:[\w.-]{1,40}:)?record(?:\s[^<>]*)?(?<!\/)>/g;
  const records: string[] = [];
  let envelope = '';
  let from = 0;
  let depth = 0;
  for (let mark; (mark = marks.exec(text));) {
    const end = ENDS[mark[0]];
    if (end) {
      const at = text.indexOf(end, marks.lastIndex);
      if (at < 0) break;
      marks.lastIndex = at;
    } else if (!mark[1] && depth++ === 0) {
      envelope += text.slice(from, mark.index);
      from = mark.index;
    } else if (mark[1] && depth > 0 && --depth === 0) {
      records.push(text.slice(from, marks.lastIndex));
      from = marks.lastIndex;
    }
  }
  return { envelope: envelope + text.slice(from), records };
}

function headerOf(header: XmlElement): OaiHeader[] {
  const [identifier = '', datestamp = ''] = ['identifier', 'datestamp'].map((name) =>
    textOf(select(header, name)[0]),
  );
  return identifier && identifier.length <= LONGEST_IDENTIFIER
    ? [{ identifier, datestamp, deleted: header.attributes.status === 'deleted' }]
    : [];
}

function recordOf(xml: string): OaiRecord[] {
  const header = /<(?:[\w.-]{1,40}:)?header[\s>]/.exec(xml);
  const end = HEADER_END.exec(xml);
  if (!header || !end) return [];
  try {
    const { root } = parseXml([xml.slice(header.index, end.index + end[0].length)], () => false);
    return headerOf(root).map((fields) => ({ ...fields, xml }));
  } catch (error) {
    if (error instanceof ExplainedError) return [];
    throw error;
  }
}

/** All of a record but its header, whose datestamp may change without it. */
export const contentOfOaiRecord = ({ xml }: OaiRecord): string => xml.slice(xml.search(HEADER_END));

/** What a harvester needs of the response to any verb. Throws `ExplainedError` if it is not a whole OAI-PMH response. */
export async function readOaiResponse(bytes: Buffer): Promise<OaiResponse> {
  const cut = cutRecords((await decode(bytes, {})).text);
  const { root } = parseXml([cut.envelope], () => false);
  const [error] = select(root, 'error');
  const answer = childElements(root).find(({ name }) => /^(Identify|GetRecord|List\w+)$/.test(name));
  if (root.name !== 'OAI-PMH' || !(answer ?? error))
    throw new ExplainedError('import.unknownXml', { root: root.name }, root.line);
  const date = new Date(textOf(select(root, 'responseDate')[0]));
  const field = (name: string): string => textOf(select(answer, name)[0]);
  const records = cut.records.flatMap(recordOf);
  return {
    date: Number.isNaN(date.getTime()) ? undefined : date,
    error:
      error && records.length === 0
        ? { code: (error.attributes.code ?? '').slice(0, 40), message: messageOf(error) }
        : undefined,
    complaints: select(answer, 'error').map(messageOf),
    token: field('resumptionToken') || undefined,
    records,
    nameless: cut.records.length - records.length,
    headers: select(answer, 'header').flatMap(headerOf),
    prefixes: select(answer, 'metadataFormat/metadataPrefix').map(textOf),
    hasSeconds: field('granularity').includes('T'),
    keepsDeletions: field('deletedRecord') === 'persistent',
  };
}
