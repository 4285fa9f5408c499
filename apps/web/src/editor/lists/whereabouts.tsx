import type { RecordLine } from '@metroon/model';
import type { ReactElement } from 'react';
import { Joined, Shown } from '../../page/shown';

/** Where a listed unit lies: its holder, then the levels above it. */
export function Whereabouts({ trail = [] }: { trail: RecordLine[] | undefined }): ReactElement | null {
  if (trail.length === 0) return null;
  return (
    <small className="muted whereabouts">
      <Joined
        by=" › "
        parts={trail.map(({ id, name }) => (
          <Shown key={id} text={name} />
        ))}
      />
    </small>
  );
}
