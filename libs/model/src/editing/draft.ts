/** One person's unfinished work on a record. It need not be valid. `base` is the record at `version`. */
export interface Draft<Content = Record<string, unknown>> {
  version: number;
  base: Content;
  record: Content;
  id?: string;
  writer?: string;
  /** Set by the server. It changes whenever the draft does. */
  tag?: string;
  /** A returned submission that differs from this draft in some fields. The editor asks which values stay. */
  returned?: Draft<Content>;
}
