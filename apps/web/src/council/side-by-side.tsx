import { keysOf, sameValue, type Editable } from '@metroon/model';
import type { ReactElement } from 'react';
import { useFieldLabel } from '../desk/field-labels';
import { FieldValue } from '../desk/field-value';

const FIRST = ['authorisedNames', 'identifier', 'sites', 'datesOfExistence'];
const UNSHOWN = ['scopes', 'identifierScheme', 'inferredLanguage', 'inferredCountry', 'toComplete'];

/** Every field that either record fills. Those that differ are marked. */
export function SideBySide({ pair }: { pair: [Editable, Editable] }): ReactElement {
  const label = useFieldLabel(pair[0].kind);
  const records = pair.map(({ record }) => record as Record<string, unknown>);
  const keys = [...new Set([...FIRST, ...keysOf(...records)])].filter(
    (key) => !UNSHOWN.includes(key) && records.some((record) => !sameValue(record[key] ?? [], [])),
  );
  return (
    <dl className="side-by-side">
      {keys.map((key) => (
        <div key={key} className={sameValue(records[0]?.[key], records[1]?.[key]) ? undefined : 'differs'}>
          <dt>{label([key])}</dt>
          {records.map((record, index) => (
            <dd key={index}>
              <FieldValue value={record[key]} path={[key]} />
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
