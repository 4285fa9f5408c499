import { searchLetters, searchWords } from '@metroon/language';

const wordsOf = (list: string): string[] => list.trim().split(/\s+/).map(searchLetters);

/** An abbreviation, then what it stands for. */
const ABBREVIATIONS = [
  'st saint sankt sint sant sainte',
  'ste sainte',
  'saint sankt sint san',
  'sta santa',
  'sto santo',
  'sv sveti sveta svaty',
  'св свети света святой святий',
  'αγ αγιος αγιου αγια αγιας',
  'mt mount mont',
  'ft fort',
  'dept department',
].map(wordsOf);

export function abbreviationsOf(word: string): string[] {
  return ABBREVIATIONS.flatMap(([short = '', ...full]) =>
    word === short ? full : full.includes(word) ? [short] : [],
  );
}

const SPACED_ARCHIVE_WORDS = wordsOf(`
  archive archives archiv archivs archiven archivo archivos archivio archivi arquivo arquivos arxiu arxius
  archief archieven arkiv arkivet arkivi arkisto arkistot arhiiv skjalasafn levéltár levéltára archívum
  archiwum archiwa archivu archivy arhiv arhiva arhivi arhive arhivele archyvas arşiv arşivi arşivleri arxiv arxivi
  artxiboa archifau archifdy cartlann arkivji arsip arkib
  αρχείο αρχεία αρχείου αρχείων αρχείον archeio archeia arxeio arxeia arheio arheia
  архив архива архиви архивы архивот архивите архів архіву архіви архіў arkhiv
  არქივი արխիվ أرشيف الأرشيف محفوظات المحفوظات وثائق الوثائق آرشیو ארכיון הארכיון ארכיוני ארכיונים
  अभिलेखागार`);

/** The words for "archive" as they may be typed. */
export const ARCHIVE_WORDS = new Set([
  ...SPACED_ARCHIVE_WORDS,
  ...wordsOf('档案 檔案 档案馆 檔案館 文書館 公文書館 アーカイブ アーカイブズ 기록원 기록관 아카이브'),
]);

/** The same as they are indexed: of a word in a script without spaces, a pair of characters that is typical of it. */
export const INDEXED_ARCHIVE_WORDS = [
  ...SPACED_ARCHIVE_WORDS,
  ...['档案', '檔案', '文書', '기록'].flatMap((word) => searchWords(word).slice(0, 1)),
];

/** Those that end compounds. */
export const ARCHIVE_STEMS = wordsOf('archiv archief archiev arkiv arkisto arhiiv skjalasafn levéltár');
