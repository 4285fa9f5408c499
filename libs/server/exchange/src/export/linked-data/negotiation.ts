import { addressOf, LINKED_FORMS, type LinkedFormat } from '@metroon/linked';
import type { RecordKind } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

const FORMATS = LINKED_FORMS.map(({ format }) => format);
const OFFERS = new Map<string, LinkedFormat | undefined>([
  ['text/html', undefined],
  ['application/ld+json', 'jsonld'],
  ['text/turtle', 'rico-turtle'],
  ['application/ld+json;profile=rico', 'rico-jsonld'],
]);
const PARAMETER = /;\s*([\w-]+)=("[^"]*"|[^,;]*)/g;

/** A parameter that no offer has, such as a charset or JSON-LD's own profiles, must not rule its type out. */
function withKnownParameters(accept: string): string {
  return accept.replace(PARAMETER, (whole, name: string, value: string) => {
    if (name.toLowerCase() === 'q') return whole;
    return name.toLowerCase() === 'profile' && value.includes('ica.org/standards/RiC') ? ';profile=rico' : '';
  });
}

/** By `format`, or else by `Accept`. Undefined for the page, which a client also gets if it accepts none of them. */
export function formatAskedFor({ query, headers }: FastifyRequest): LinkedFormat | undefined {
  const { format } = query as { format?: unknown };
  if (format) {
    const named = FORMATS.find((name) => name === format);
    if (!named)
      throw new HttpProblem(400, 'badParameterLike', { name: 'format', example: FORMATS.join(' | ') });
    return named;
  }
  const accept = withKnownParameters(headers.accept ?? '*/*');
  return OFFERS.get(new Negotiator({ headers: { accept } }).mediaType([...OFFERS.keys()]) ?? '');
}

/** The `Link` header (RFC 8288) of a record. */
export function alternatesOf(origin: string, kind: RecordKind, id: string): string {
  const address = addressOf(origin, kind, encodeURIComponent(id.toWellFormed()));
  return LINKED_FORMS.map((form) => {
    const profile = 'profile' in form ? `; profile="${form.profile}"` : '';
    return `<${address}?format=${form.format}>; rel="alternate"; type="${form.type}"${profile}`;
  }).join(', ');
}
