import type { ShownText } from '@metroon/language';
import type { Highlight } from '@metroon/model';
import type { ReactElement } from 'react';
import { Shown } from './shown';

/** A text that a result shows anyway. If it is the passage that matched, the words are marked here. */
export function Matched({ text, in: highlight }: { text: ShownText; in?: Highlight }): ReactElement {
  const passage = highlight?.passage;
  return <Shown text={text} marks={passage?.text === text.text ? passage.marks : undefined} />;
}

/** The passage by which a search found a record, unless it is among the texts shown `besides`. */
export function Passage({
  of,
  besides = [],
}: {
  of?: Highlight;
  besides?: (ShownText | null | undefined)[];
}): ReactElement | null {
  const passage = of?.passage;
  if (!passage || besides.some((shown) => shown?.text === passage.text)) return null;
  return (
    <p className="passage muted">
      <Shown text={passage} marks={passage.marks} />
    </p>
  );
}
