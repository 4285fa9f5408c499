import type { FieldPath } from '@metroon/model';
import { createContext, use, useState, type ReactElement, type ReactNode } from 'react';

/** The faults for which a form was refused. */
export interface Refusal {
  /** From the part of the form that reads it, downwards. */
  faults: FieldPath[];
  /** Counts the refusals, so that each one opens the way to the faults anew. */
  count: number;
}

export const RefusalContext = createContext<Refusal>({ faults: [], count: 0 });

/** Passes on only the faults within one field, or one item of a list. */
export function Within({ path, children }: { path: FieldPath; children: ReactNode }): ReactElement {
  const { faults, count } = use(RefusalContext);
  const inside = faults
    .filter((fault) => path.every((step, index) => fault[index] === step))
    .map((fault) => fault.slice(path.length));
  return <RefusalContext value={{ faults: inside, count }}>{children}</RefusalContext>;
}

export function useFaults(): FieldPath[] {
  return use(RefusalContext).faults;
}

/** For a control's `aria-invalid`. */
export function useInvalid(): true | undefined {
  return useFaults().length > 0 || undefined;
}

/**
 * State that says which part is shown, such as a fold or a tab. Each refusal sets it to `faulty`, unless that is
 * undefined.
 */
export function useShownPart<Part>(initial: Part, faulty: Part | undefined): [Part, (part: Part) => void] {
  const { count } = use(RefusalContext);
  const [shown, setShown] = useState({ part: initial, count: 0 });
  if (shown.count !== count) setShown({ part: faulty ?? shown.part, count });
  return [shown.part, (part) => setShown({ part, count })];
}
