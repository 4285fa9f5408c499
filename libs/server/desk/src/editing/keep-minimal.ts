import { sameValue, type Authority, type Institution } from '@metroon/model';

const apartFromName = (record: Authority | Institution): object => ({
  ...record,
  authorisedNames: record.authorisedNames.map((one, index) =>
    index === 0 ? { ...one, name: undefined } : one,
  ),
  entityType: undefined,
  confirmedOn: undefined,
  toComplete: undefined,
});

/**
 * A minimal record stays one while only its name or type is corrected, so that mending a spelling does not publish a
 * name from an internal unit. Any other element makes it a record in its own right.
 */
export function keepMinimal<Content extends Authority | Institution>(
  record: Content,
  before: Content | undefined,
): Content {
  const staysMinimal = before?.toComplete && sameValue(apartFromName(record), apartFromName(before));
  return staysMinimal ? { ...record, toComplete: true } : record;
}
