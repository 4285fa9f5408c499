import { baseLanguage, originalOf, showText, type Text } from '@metroon/language';

/** Only this much of a name is sorted by, because a cursor contains it and must stay short. */
const SORTED_LENGTH = 150;

const sortable = (name: string): string => name.slice(0, SORTED_LENGTH).toWellFormed();

/** What a heading sorts by: in its original language, and in each that a reader may ask for. */
export function sortNames(heading: Text): { name: string; names: Record<string, string> } {
  const languages = Object.keys(heading.texts).flatMap((tag) => [tag, baseLanguage(tag)]);
  return {
    name: sortable(originalOf(heading).text),
    names: Object.fromEntries(languages.map((tag) => [tag, sortable(showText(heading, tag).text)])),
  };
}
