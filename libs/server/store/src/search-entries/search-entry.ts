import type { TimetableDefinition } from '@metroon/hours';
import { versionsOf, type Text } from '@metroon/language';
import { toPlainText, type EntityType, type FacetName } from '@metroon/model';
import type { FieldName, SearchedText } from '@metroon/search';

// Entries are stored. A change to what they hold needs a migration that sets their `words` to null.

/** A site that takes visitors, or that stands for its institution on the map. */
export interface SiteFacts {
  /** Sites at the very same point come one after another, and share a pin. */
  point?: [latitude: number, longitude: number];
  approximate?: boolean;
  /** Absent for a site that takes no visitors. */
  services?: string[];
  timetable?: TimetableDefinition;
  unconfirmed?: boolean;
}

export interface InstitutionFacts extends Record<FacetName, string[]> {
  heading: Text;
  sites: SiteFacts[];
}

export interface AuthorityFacts {
  nameLength: number;
  entityType?: EntityType;
  /** Only a name, made for a description that names it. */
  bare?: boolean;
}

export interface UnitFacts {
  nameLength: number;
  root: string;
  depth: number;
  level?: string;
  holder?: string;
  firstAtHolder?: boolean;
  /** The creators that its parent does not have. */
  creators?: string[];
  /** Absent for an undated unit. Null is an open end. */
  years?: [number | null, number | null];
}

interface FactsOfKind {
  institution: InstitutionFacts;
  authority: AuthorityFacts;
  description: UnitFacts;
}

/** All that a search needs of one published record. */
export type SearchEntry = {
  [Kind in keyof FactsOfKind]: {
    id: string;
    kind: Kind;
    version: number;
    facts: FactsOfKind[Kind];
    words: string;
  };
}[keyof FactsOfKind];

export function searched(field: FieldName, texts: (Text | string | undefined)[]): SearchedText[] {
  return texts.flatMap((text) => {
    if (!text) return [];
    return typeof text === 'string'
      ? [{ field, text, lang: 'und' }]
      : versionsOf(text).map((one) => ({ field, ...one }));
  });
}

export function searchedRichProse(texts: (Text | undefined)[]): SearchedText[] {
  return searched('prose', texts).map((one) => ({ ...one, text: toPlainText(one.text) }));
}
