import { warning, type Location, type Problem } from '@metroon/formats';
import {
  carryItemIds,
  distinct,
  fieldChanges,
  isGroup,
  mergeRestated,
  withId,
  writtenId,
} from '@metroon/model';
import type { Stored } from '../records/record.repository';

/** A record's lists and groups with none of their values: what imports have made of one that a person created. */
export function skeletonOf<Value>(value: Value): Value {
  const isNested = (item: unknown): boolean => typeof item === 'object' && item !== null;
  if (Array.isArray(value)) return value.filter(isNested).map(skeletonOf) as Value;
  const entries = isGroup(value) ? Object.entries(value).filter(([, item]) => isNested(item)) : [];
  const skeleton = Object.fromEntries(entries.map(([key, item]) => [key, skeletonOf(item)]));
  return withId(skeleton, writtenId(value)) as Value;
}

/** What an import may make of a record: `arriving`, but with each field that a person has changed as they left it. */
export function keepEdits<Content>(
  stored: Pick<Stored<Content>, 'record' | 'imported'> | undefined,
  arriving: Content,
  at: Location,
): { record: Content; imported?: Content; problems: Problem[] } {
  if (!stored?.imported) return { record: arriving, problems: [] };
  const identified = carryItemIds(stored.record, arriving);
  const { merged } = mergeRestated(stored.imported, stored.record, identified);
  const fields = fieldChanges(merged, arriving).map(({ path }) =>
    path.filter((part) => typeof part === 'string' && part !== 'texts').join('.'),
  );
  return {
    record: carryItemIds(stored.record, merged),
    imported: mergeRestated(stored.record, identified, stored.imported).merged,
    problems: fields.length > 0 ? [warning('editKept', { fields: distinct(fields).join(', ') }, at)] : [],
  };
}
