import type { FindingAid, HolderHint } from '@metroon/formats';
import { compact, foldedWords, valuesOf } from '@metroon/language';
import { sameValue, type Description } from '@metroon/model';
import { isId, overlap, type TopUnit } from '@metroon/store';

/** A shorter id, such as `1`, is one that any archive may use. */
const DISTINCT_ID_LENGTH = 6;

export function holderSignature(hint: HolderHint | undefined): string | undefined {
  return compact(hint?.codes[0] ?? hint?.name ?? '') || undefined;
}

/** A row key means something only within a named source. */
export function sourceOfTop(
  { units: [top], idScope }: FindingAid,
  sourceName: string | undefined,
): Description['source'] {
  const { id } = top.record.source;
  const scoped = sourceName !== undefined && id !== undefined ? `${sourceName}/${id}` : undefined;
  return { id: idScope === 'source' ? scoped : id, holder: holderSignature(top.holder) };
}

/** For a finding aid that a directory such as this one has exported: the id that it has there. */
export function exportedId({ idScope, units }: FindingAid): string | undefined {
  const { id = '' } = units[0].record.source;
  return idScope === 'world' && isId(id) ? id : undefined;
}

/** How surely a stored tree is this finding aid, its revision or its translation. 0 is not at all. */
export function likelihood(aid: FindingAid, arriving: TopUnit, stored: TopUnit): number {
  const bothHave = (pick: (top: TopUnit) => string | undefined): boolean =>
    Boolean(pick(arriving) && pick(stored));
  const agree = (pick: (top: TopUnit) => string | undefined): boolean =>
    bothHave(pick) && pick(arriving) === pick(stored);
  const id = ({ source }: TopUnit): string | undefined => source.id;
  const code = ({ identifier }: TopUnit): string | undefined =>
    identifier && foldedWords(identifier).join('/');
  const holder = ({ holderId }: TopUnit): string | undefined => holderId;
  const sameTitle = overlap(valuesOf(arriving.title).map(compact), valuesOf(stored.title).map(compact));
  const otherCode = bothHave(code) && !agree(code);
  const otherHolder = bothHave(holder) && !agree(holder);
  const named = agree(holder) || agree(({ source }) => source.holder);
  const unnamed = !arriving.source.holder && !stored.source.holder;
  const otherLanguage = arriving.lang !== stored.lang && !arriving.inferredLanguage;
  const bonus = Number(sameTitle) + Number(agree(code));

  if (agree(id)) {
    const isDistinct = sameTitle || agree(code) || (id(arriving)?.length ?? 0) >= DISTINCT_ID_LENGTH;
    const isSame =
      aid.idScope !== 'holder' ||
      (named && (sameTitle || !otherCode || otherLanguage)) ||
      (unnamed && (otherHolder ? sameTitle && !otherCode : isDistinct && (sameTitle || !otherCode))) ||
      (!otherHolder &&
        !otherCode &&
        (otherLanguage ? isDistinct : sameTitle && !bothHave(({ source }) => source.holder)));
    return isSame ? 10 + bonus : 0;
  }
  if (!named && !(unnamed && !otherHolder)) return 0;
  // One fonds may have several finding aids, each with its own id.
  if (bothHave(id)) return Number(named && agree(code) && otherLanguage && aid.idScope === 'holder');
  const sameDates = sameValue(arriving.dates, stored.dates);
  return (agree(code) && (named || sameTitle)) || (sameTitle && !otherCode)
    ? 1 + bonus + Number(sameDates)
    : 0;
}

/** The same reference and title at the same holder, under another id. It may be a second finding aid, or the first renamed. */
export function looksDuplicated(arriving: TopUnit, stored: TopUnit): boolean {
  const { identifier, holderId, title } = arriving;
  return (
    identifier !== undefined &&
    identifier === stored.identifier &&
    holderId === stored.holderId &&
    overlap(valuesOf(title), valuesOf(stored.title))
  );
}
