import type { Site } from '@metroon/model';

export interface SiteEditorProps {
  site: Site;
  /** The institution's, for a site that states none. */
  country: string | undefined;
  /** The one or two languages being edited. */
  languages: string[];
  onChange: (site: Site) => void;
}
