import type { DescriptionSummary, Highlight, Mention } from '@metroon/model';
import type { ReactElement } from 'react';
import { Joined, Shown } from './shown';

export type Nameable = Pick<Mention, 'name' | 'url'> & { highlight?: Highlight };

/** A name, as a link if it has a record. */
export function Named({ to: { name, url, highlight } }: { to: Nameable }): ReactElement {
  const shown = <Shown text={name} marks={highlight?.name} />;
  return url ? <a href={url}>{shown}</a> : shown;
}

export function UnitLink({ unit }: { unit: DescriptionSummary }): ReactElement {
  return <Named to={{ name: unit.title, url: unit.url, highlight: unit.highlight }} />;
}

/** Level, reference and dates. */
export function UnitFacts({
  unit: { levelLabel, localCode, datesText },
}: {
  unit: DescriptionSummary;
}): ReactElement {
  return (
    <Joined
      parts={[
        levelLabel && <Shown text={levelLabel} />,
        localCode && <bdi>{localCode}</bdi>,
        datesText && <bdi>{datesText}</bdi>,
      ]}
    />
  );
}
