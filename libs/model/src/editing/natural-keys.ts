import { compact, fold, isText, originalOf, valuesOf } from '@metroon/language';
import { sameValue } from '../same-value';
import { isGroup } from './groups';

// What says which thing a list item stands for: a contact's number, a person's name, a site's address.
// Values count only when they are equal apart from case, accents and punctuation. Likeness is no evidence.

type Item = Record<string, unknown>;
type Verdict = 'same' | 'different' | 'unstated';
type Test = (a: unknown, b: unknown) => boolean;

const LINKS = ['authorityId', 'institutionId', 'authorityNumber', 'target', 'identifier', 'url'];
/** The first of these that an item states is what it is called. */
const NAMES = ['value', 'name', 'text', 'url', 'role', 'note'];

export const isSiteItem = (item: unknown): item is Item =>
  isGroup(item) && 'contacts' in item && !('public' in item);
const isNotice = (item: unknown): item is Item => isGroup(item) && 'closed' in item;

const isStated = (value: unknown): boolean =>
  isText(value) ? valuesOf(value).length > 0 : value !== undefined && !sameValue(value, {});

/** Punctuation matters in an email or web address, and not in a name or a telephone number. */
const plain = (text: string): string => (/@|:\/\//.test(text) ? fold(text) : compact(text)) || text;

function hasOriginalOf(text: unknown, other: unknown): boolean {
  if (!isText(text) || !isText(other)) return false;
  const original = plain(originalOf(other).text ?? '');
  return valuesOf(text).some((version) => typeof version === 'string' && plain(version) === original);
}

function compareValues(a: unknown, b: unknown): Verdict {
  if (!isStated(a) || !isStated(b)) return 'unstated';
  const isSame =
    typeof a === 'string' && typeof b === 'string'
      ? plain(a) === plain(b)
      : hasOriginalOf(a, b) || hasOriginalOf(b, a) || sameValue(a, b);
  return isSame ? 'same' : 'different';
}

const agreeIn = (key: string, a: Item, b: Item): boolean => compareValues(a[key], b[key]) === 'same';
const differIn = (key: string, a: Item, b: Item): boolean => compareValues(a[key], b[key]) === 'different';

function compareSites(a: Item, b: Item): Verdict {
  if (['kind', 'street', 'city'].some((key) => differIn(key, a, b))) return 'different';
  if (agreeIn('street', a, b)) return 'same';
  return differIn('name', a, b) ? 'different' : 'unstated';
}

function compareNotices(a: Item, b: Item): Verdict {
  if (a.to === undefined || b.to === undefined) return 'unstated';
  const hasSameDays = a.from === b.from && a.to === b.to;
  return a.closed === b.closed && hasSameDays && !differIn('text', a, b) ? 'same' : 'different';
}

function compareNamed(a: Item, b: Item): Verdict {
  if (differIn('kind', a, b) || differIn('column', a, b)) return 'different';
  if (LINKS.some((key) => agreeIn(key, a, b))) return 'same';
  const [one, other] = [a, b].map((item) => NAMES.find((key) => isStated(item[key])));
  if (one === undefined || other === undefined) return 'unstated';
  return one === other ? compareValues(a[one], b[one]) : 'different';
}

/** Whether two items stand for the same thing, by what they say. */
export function compareItems(a: unknown, b: unknown): Verdict {
  if (!isGroup(a) || !isGroup(b)) return a === b ? 'same' : 'different';
  if (isText(a) || isText(b)) return compareValues(a, b);
  if (isSiteItem(a) && isSiteItem(b)) return compareSites(a, b);
  return isNotice(a) && isNotice(b) ? compareNotices(a, b) : compareNamed(a, b);
}

const contactsOf = ({ contacts }: Item): unknown[] => (Array.isArray(contacts) ? contacts : []);

function sharePinOrContact(a: Item, b: Item): boolean {
  const isPinned = isGroup(a.position) && a.position.origin !== 'gazetteer';
  if (isPinned && sameValue(a.position, b.position)) return true;
  return contactsOf(a).some((one) => contactsOf(b).some((other) => compareItems(one, other) === 'same'));
}

function ofSitesInOneTown(test: (a: Item, b: Item) => boolean): Test {
  return (a, b) =>
    isSiteItem(a) && isSiteItem(b) && a.kind === b.kind && !differIn('city', a, b) && test(a, b);
}

export const shareNaturalKey: Test = (a, b) => compareItems(a, b) === 'same';

/** Tells apart the items that share a natural key, such as one body that is listed for two periods. */
export const repeatsExactly: Test = (a, b) =>
  isGroup(a) &&
  isGroup(b) &&
  ['name', 'role', 'dates', 'scheme'].every((key) => a[key] === b[key] || sameValue(a[key], b[key])) &&
  shareNaturalKey(a, b);

/** What still shows that a site or a notice is the same when its address or days changed, the strongest first. */
export const LESSER_SIGNS: Test[] = [
  ofSitesInOneTown((a, b) => agreeIn('name', a, b)),
  ofSitesInOneTown((a, b) => !differIn('name', a, b) && sharePinOrContact(a, b)),
  ofSitesInOneTown((a, b) => agreeIn('city', a, b) && compareSites(a, b) === 'unstated'),
  (a, b) => isNotice(a) && isNotice(b) && a.closed === b.closed && agreeIn('text', a, b),
];

/**
 * Whether an edit made an item stand for something else, as when a fax is typed over a telephone. A site whose
 * street is corrected, or a closure that is extended, is still the same one.
 */
export function isReplacement(before: unknown, after: unknown): boolean {
  if (isSiteItem(before) && isSiteItem(after))
    return differIn('city', before, after) && !agreeIn('street', before, after);
  const isDifferent = compareItems(before, after) === 'different';
  if (!isNotice(before) || !isNotice(after)) return isDifferent;
  const hasOtherDays = before.from !== after.from && before.to !== after.to;
  return isDifferent && (before.closed !== after.closed || (hasOtherDays && differIn('text', before, after)));
}

/** What a person would call an item: a text or a string. */
export function nameOfItem(item: unknown): unknown {
  if (!isGroup(item) || isText(item)) return item;
  const keys = isSiteItem(item) ? ['name', 'street', 'city'] : [...NAMES, 'to'];
  return keys.map((key) => item[key]).find(isStated);
}
