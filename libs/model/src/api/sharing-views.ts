import type { ShownText } from '@metroon/language';
import type { PublicDescription } from '../description/description';
import type { PublicInstitution } from '../institution/institution';
import type { DescriptionSummary, DescriptionView } from './description-views';
import type { InstitutionList, InstitutionView } from './institution-views';
import type { Term } from './links';

/** One of the numbered parts of a document for printing. */
export interface Printed {
  date: string;
  /** From 1. */
  part: number;
  /** The headings with which each part begins. */
  parts: ShownText[][];
}

export interface DirectoryEntry {
  id: string;
  sample: boolean;
  record: PublicInstitution;
  fonds: { total: number; first: ShownText[] };
}

export interface DirectoryTown {
  name: ShownText | null;
  /** Only where it tells towns of one name apart. */
  region: ShownText | null;
  entries: DirectoryEntry[];
}

export interface DirectoryContent extends Printed, Pick<InstitutionList, 'total' | 'facets' | 'didYouMean'> {
  kind: 'printedDirectory';
  countries: { country: Term | null; towns: DirectoryTown[] }[];
  countryNames: Record<string, string>;
}

export interface NumberedUnit {
  /** Its place below the unit that is printed, such as `2.1`. */
  number: string;
  depth: number;
  part: number;
  summary: DescriptionSummary;
  record: PublicDescription;
  firstAtHolder: boolean;
}

export interface FindingAidContent extends Printed {
  kind: 'printedFindingAid';
  description: DescriptionView;
  holder: InstitutionView | null;
  holderCountry: string | undefined;
  /** The units below `description`, in all parts. */
  total: number;
  contents: NumberedUnit[];
  /** The levels above the first of `units`, which began in an earlier part. */
  continued: NumberedUnit[];
  units: NumberedUnit[];
}

export type EmbeddedContent =
  | { kind: 'embeddedMap'; results: InstitutionList }
  | { kind: 'embeddedHours'; institution: InstitutionView }
  | { kind: 'embeddedProblem'; detail: string };

/** The content of a page for printing, or for embedding in another site. */
export type SharedContent = DirectoryContent | FindingAidContent | EmbeddedContent;
