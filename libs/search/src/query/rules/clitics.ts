/** The article, conjunctions and prepositions that Arabic and Hebrew write as part of the next word. */
const CLITICS = [
  { script: /^\p{sc=Arabic}/u, prefixes: ['', ...'ال وال بال كال فال لل ولل و ب ل'.split(' ')] },
  { script: /^\p{sc=Hebrew}/u, prefixes: ['', ...'ה ו ב ל מ וה וב ול מה שב'.split(' ')] },
];
const SHORTEST_BARE_WORD = 3;

/** The word with other clitics before it, or none. */
export function withOtherClitics(word: string): string[] {
  const prefixes = CLITICS.find(({ script }) => script.test(word))?.prefixes ?? [];
  const others = prefixes
    .filter((prefix) => word.startsWith(prefix) && word.length - prefix.length >= SHORTEST_BARE_WORD)
    .flatMap((typed) => prefixes.map((prefix) => prefix + word.slice(typed.length)));
  return [...new Set(others)].filter((other) => other !== word);
}
