export interface DateReading {
  /**
   * ISO 8601 at the precision written: 1938, 1938-05 or 1938-05-10. Years are padded to four digits and
   * counted as ISO counts them, so 44 BCE is -0043. Absent for an open or unknown end.
   */
  from?: string;
  to?: string;
  bulk?: { from?: string; to?: string };
  approximate?: true;
  /** The text says that there is no date (s.d., n.d., undated, χ.χ., o.D.) and supplies none. */
  undated?: true;
  /** `reversed`: the end precedes the start (the bounds are then given in order). `unreadable`: no bounds could be told. */
  fault?: 'reversed' | 'unreadable';
}
