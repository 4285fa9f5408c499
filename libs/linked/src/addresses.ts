import type { RecordKind } from '@metroon/model';

export const KIND_PATHS: Record<RecordKind, string> = {
  institution: 'institutions',
  description: 'descriptions',
  authority: 'authorities',
};

/** The linked forms of a record, by the names of their export formats. */
export const LINKED_FORMS = [
  { format: 'jsonld', type: 'application/ld+json' },
  { format: 'rico-turtle', type: 'text/turtle' },
  {
    format: 'rico-jsonld',
    type: 'application/ld+json',
    profile: 'https://www.ica.org/standards/RiC/ontology',
  },
] as const;

export type LinkedFormat = (typeof LINKED_FORMS)[number]['format'];

/** A record's permanent address. Where the directory's own is not known, a name that still joins separate exports. */
export function addressOf(origin: string | undefined, kind: RecordKind, id: string): string {
  return origin ? `${origin}/${KIND_PATHS[kind]}/${id}` : `urn:metroon:${KIND_PATHS[kind]}:${id}`;
}

/** A web address without what RFC 3987 forbids in an IRI. */
export function asIri(address: string): string {
  return address.toWellFormed().replace(/[\s\p{Cc}<>"{}|\\^`]|%(?![\da-f]{2})/giu, encodeURIComponent);
}
