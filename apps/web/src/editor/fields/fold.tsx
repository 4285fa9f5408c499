import type { FieldPath } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useFaults, useShownPart } from './fault-context';

/**
 * A folding section. Its content is rendered only while it is open, because a hidden map cannot measure
 * itself.
 */
export function Fold({
  title,
  startsOpen = false,
  holds,
  children,
}: {
  title: ReactNode;
  startsOpen?: boolean;
  /** Whether a field is inside. The fold opens when the form is refused for such a field. */
  holds?: (path: FieldPath) => boolean;
  children: ReactNode;
}): ReactElement {
  const hasFault = useFaults().some((path) => holds?.(path));
  const [isOpen, setOpen] = useShownPart(startsOpen, hasFault || undefined);
  return (
    <details
      className="fold"
      open={isOpen}
      onToggle={({ target, currentTarget }) => target === currentTarget && setOpen(currentTarget.open)}
    >
      <summary>{title}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  );
}
