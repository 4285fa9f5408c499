import type { Description, HolderSigns } from '@metroon/model';
import type { FoundHolder } from './listed-holders';

/** What a unit records about how sure its holder is. */
export interface HolderMarks {
  inferredHolder: boolean | undefined;
  holderSigns: HolderSigns | undefined;
}

/** The signs are kept for as long as a later list could give a better holder. */
export function marksOf(signs: HolderSigns, found: FoundHolder | undefined): HolderMarks {
  const { codes, name, publisher, idPrefix, address } = signs;
  const isUnsettled = !found || found.inferred || found.holder.record.toComplete;
  const hasSign = (codes[0] ?? name ?? publisher ?? idPrefix ?? address) !== undefined;
  return {
    inferredHolder: found?.inferred || undefined,
    holderSigns: isUnsettled && hasSign ? signs : undefined,
  };
}

export function withMarks(record: Description, { inferredHolder, holderSigns }: HolderMarks): Description {
  return { ...record, inferredHolder, source: { ...record.source, holderSigns } };
}
