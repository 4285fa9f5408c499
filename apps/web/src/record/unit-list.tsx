import type { DescriptionSummary } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { Passage } from '../page/passage';
import { UnitFacts, UnitLink } from '../page/unit-line';

export function UnitList({
  units,
  more,
}: {
  units: DescriptionSummary[];
  more?: (unit: DescriptionSummary) => ReactNode;
}): ReactElement {
  return (
    <ul className="unit-list">
      {units.map((unit) => (
        <li key={unit.id}>
          <UnitLink unit={unit} />
          <p className="muted">
            <UnitFacts unit={unit} />
          </p>
          <Passage of={unit.highlight} besides={[unit.title]} />
          {more?.(unit)}
        </li>
      ))}
    </ul>
  );
}
