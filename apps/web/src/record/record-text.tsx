import {
  baseLanguage,
  languageName,
  originalOf,
  showText,
  textsIn,
  UNDETERMINED,
  type ShownText,
  type Text,
} from '@metroon/language';
import { isWebAddress } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { languageAttributes, Shown } from '../page/shown';

/** The parameter that shows every text of a record in its original language. */
export const ORIGINAL_QUERY = 'text=original';

/** Punctuation after an address belongs to the sentence. */
const WEB_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]»”])/i;

export function useShowsOriginal(): boolean {
  return usePage().query.split('&').includes(ORIGINAL_QUERY);
}

export function useShow(): (text: Text) => ShownText {
  const { lang } = usePage();
  return useShowsOriginal() ? originalOf : (text) => showText(text, lang);
}

export function RecordText({ text }: { text: Text }): ReactElement {
  return <Shown text={useShow()(text)} />;
}

/** Names the language of a text that is not in the reader's. */
export function LanguageNote({ text }: { text: ShownText }): ReactElement | null {
  const { lang } = usePage();
  if (text.lang === UNDETERMINED || baseLanguage(text.lang) === baseLanguage(lang)) return null;
  return (
    <>
      {' '}
      <span className="language-note">{languageName(text.lang, lang)}</span>
    </>
  );
}

function withLinks(paragraph: string): ReactNode[] {
  return paragraph.split(WEB_ADDRESS).map((part, index) =>
    index % 2 === 1 && isWebAddress(part) ? (
      <a key={index} href={part} dir="ltr">
        {part}
      </a>
    ) : (
      part
    ),
  );
}

export function Prose({ text }: { text: ShownText }): ReactElement {
  return (
    <div className="prose" {...languageAttributes(text)}>
      {text.text.split(/\n{2,}/).map((paragraph, index) => (
        <p key={index}>{withLinks(paragraph)}</p>
      ))}
    </div>
  );
}

/** The switch between the reader's language and the originals, where they differ. */
export function OriginalSwitch({ record, url }: { record: object; url: string }): ReactElement | null {
  const { t } = useTranslation();
  const { lang } = usePage();
  const showsOriginal = useShowsOriginal();
  if (!textsIn(record).some((text) => showText(text, lang).lang !== text.original)) return null;
  return (
    <p>
      <a href={showsOriginal ? url : `${url}?${ORIGINAL_QUERY}`}>
        {t(showsOriginal ? 'institution.showTranslation' : 'institution.showOriginal')}
      </a>
    </p>
  );
}
