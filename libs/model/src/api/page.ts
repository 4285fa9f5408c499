import type { InstitutionList, InstitutionView } from './institution-views';

export interface Catalogue {
  [key: string]: string | Catalogue;
}

export interface StreetTiles {
  url: string;
  attribution: string;
  byDefault: boolean;
}

export type PageContent =
  | { kind: 'search'; results: InstitutionList }
  | { kind: 'institution'; institution: InstitutionView; countryNames: Record<string, string> }
  | { kind: 'about' }
  | { kind: 'error'; status: number; detail: string };

/** All that the web app needs to render one page, on the server and again in the browser. */
export interface Page {
  lang: string;
  /** The interface languages, each under its own name. */
  languages: { tag: string; name: string }[];
  strings: Record<string, Catalogue>;
  origin: string;
  /** The address after the language, such as `/institutions/abc`. */
  path: string;
  /** The query string, without its question mark. */
  query: string;
  showsSample: boolean;
  streetTiles: StreetTiles | null;
  content: PageContent;
}

export interface RenderedPage {
  html: string;
  contentSecurityPolicy: string;
}

/** What the web app's server bundle exports. The API loads it at run time. */
export interface PageRenderer {
  renderPage(page: Page): RenderedPage | Promise<RenderedPage>;
}
