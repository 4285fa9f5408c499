import type { ShownText } from '@metroon/language';
import type { AuthorityList, AuthorityView } from './authority-views';
import type { Statistics } from './council-views';
import type { DescriptionList, DescriptionSummary, DescriptionView } from './description-views';
import type { InstitutionList, InstitutionView } from './institution-views';
import type { SharedContent } from './sharing-views';

export type * from './sharing-views';

export interface Catalogue {
  [key: string]: string | Catalogue;
}

export interface StreetTiles {
  url: string;
  attribution: string;
  byDefault: boolean;
}

/** A list of the search page's other tabs comes only while that tab is open. */
export interface SearchContent {
  kind: 'search';
  results: InstitutionList;
  descriptions?: DescriptionList;
  authorities?: AuthorityList;
}

/** Some consecutive children of one unit. */
export interface Branch {
  parentId: string;
  total: number;
  offset: number;
  items: DescriptionSummary[];
}

export interface DescriptionContent {
  kind: 'description';
  description: DescriptionView;
  holder: InstitutionView | null;
  /** The open part of the tree, from the highest shown level down to this unit's children. */
  branches: Branch[];
  /** The answer to a search within the fonds. */
  found: DescriptionList | null;
}

/** What a visitor has marked, by archive. */
export interface VisitListContent {
  kind: 'visit';
  groups: { institution: InstitutionView | null; marked: boolean; units: DescriptionSummary[] }[];
  /** Marked records that are no longer published. */
  missing: number;
}

export type PageContent =
  | SearchContent
  | DescriptionContent
  | { kind: 'institution'; institution: InstitutionView; countryNames: Record<string, string> }
  | { kind: 'authority'; authority: AuthorityView }
  | VisitListContent
  | { kind: 'about'; text: ShownText | null }
  | { kind: 'statistics'; statistics: Statistics }
  | { kind: 'desk' }
  | { kind: 'error'; status: number; detail: string };

/** All that the web app needs to render one page, on the server and again in the browser. */
export interface Page<Content = PageContent> {
  lang: string;
  /** The interface languages, each under its own name. */
  languages: { tag: string; name: string }[];
  strings: Record<string, Catalogue>;
  origin: string;
  /** The address of the directory's own logo. */
  logo: string | null;
  /** The address after the language, such as `/institutions/abc`. */
  path: string;
  /** The query string, without its question mark. */
  query: string;
  showsSample: boolean;
  streetTiles: StreetTiles | null;
  content: Content;
}

export type AnyPage = Page<PageContent | SharedContent>;

export interface RenderedPage {
  html: string;
  contentSecurityPolicy: string;
}

/** What the web app's server bundle exports. The API loads it at run time. */
export interface PageRenderer {
  renderPage(page: AnyPage): RenderedPage | Promise<RenderedPage>;
}
