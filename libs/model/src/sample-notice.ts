/** Begins the notice by which sample data is marked in exports. Programs know it by this word in any language. */
export const SAMPLE_MARK = 'METROON-SAMPLE:';

export const sampleNotice = (translate: (key: string) => string): string =>
  `${SAMPLE_MARK} ${translate('web:frame.sampleRecord')}`;
