import type { DescriptionSummary, Mention } from '@metroon/model';
import type { ReactElement } from 'react';
import { Joined, Shown } from './shown';

/** A name, as a link if it has a record. */
export function Named({ to: { name, url } }: { to: Pick<Mention, 'name' | 'url'> }): ReactElement {
  return url ? (
    <a href={url}>
      <Shown text={name} />
    </a>
  ) : (
    <Shown text={name} />
  );
}

export function UnitLink({ unit }: { unit: DescriptionSummary }): ReactElement {
  return <Named to={{ name: unit.title, url: unit.url }} />;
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
