import { directionOf, type ShownText } from '@metroon/language';
import { Fragment, type ReactElement, type ReactNode } from 'react';

export function languageAttributes({ lang }: ShownText): { lang: string; dir: string } {
  return { lang, dir: directionOf(lang) };
}

/** A text from a record, marked with its own language and direction. */
export function Shown({ text }: { text: ShownText }): ReactElement {
  return <bdi {...languageAttributes(text)}>{text.text}</bdi>;
}

/** The parts that are there, with a separator between them. */
export function Joined({ parts, by = ' · ' }: { parts: ReactNode[]; by?: string }): ReactElement {
  return (
    <>
      {parts.filter(Boolean).map((part, index) => (
        <Fragment key={index}>
          {index > 0 && by}
          {part}
        </Fragment>
      ))}
    </>
  );
}
