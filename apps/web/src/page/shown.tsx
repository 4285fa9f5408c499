import { directionOf, type ShownText } from '@metroon/language';
import type { Highlight } from '@metroon/model';
import { Fragment, type ReactElement, type ReactNode } from 'react';

export function languageAttributes({ lang }: ShownText): { lang: string; dir: string } {
  return { lang, dir: directionOf(lang) };
}

function withMarks(text: string, marks: Highlight['name']): ReactNode[] {
  const parts: ReactNode[] = [];
  let shown = 0;
  for (const [from, end] of [...marks].sort(([a], [b]) => a - b)) {
    const start = Math.max(from, shown);
    if (end <= start) continue;
    parts.push(text.slice(shown, start), <mark key={start}>{text.slice(start, end)}</mark>);
    shown = end;
  }
  return [...parts, text.slice(shown)];
}

/** A text from a record, with its own language and direction. `marks` are the words that a search matched. */
export function Shown({ text, marks }: { text: ShownText; marks?: Highlight['name'] }): ReactElement {
  return <bdi {...languageAttributes(text)}>{marks?.length ? withMarks(text.text, marks) : text.text}</bdi>;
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
