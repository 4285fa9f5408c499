import type { FieldPath } from '@metroon/model';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Refusal } from './fault-context';

const LOOK_EVERY_MS = 50;
/** Some fields appear, or are marked, only after an answer from the server. */
const MOST_LOOKS = 60;

export interface FormCheck {
  /** For the element around the fields. */
  form: RefObject<HTMLFieldSetElement | null>;
  refusal: Refusal;
  /** Whether the form may be sent. If not, it leads to the first fault. */
  passes: () => boolean;
  /** Leads to a fault that only the server found. */
  refuse: () => void;
}

/** Faults are marked from a refusal on, and lose their mark as they are corrected. */
export function useRefusal(findFaults: () => FieldPath[]): FormCheck {
  const form = useRef<HTMLFieldSetElement>(null);
  const [count, setCount] = useState(0);
  const [isRefused, setRefused] = useState(false);

  useEffect(() => {
    if (count === 0) return;
    let looks = 0;
    const timer = setInterval(() => {
      const field = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]:enabled');
      if (field || ++looks === MOST_LOOKS) clearInterval(timer);
      field?.focus({ preventScroll: true });
      field?.scrollIntoView({ block: 'center' });
    }, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, [count]);

  function refuse(): void {
    setRefused(true);
    setCount((before) => before + 1);
  }

  function passes(): boolean {
    if (findFaults().length > 0) {
      refuse();
      return false;
    }
    setRefused(false);
    // A browser reports nothing of a date, time or number that was begun in an empty field and left half typed.
    const inputs = [...(form.current?.querySelectorAll('input') ?? [])];
    return inputs.find(({ validity }) => validity.badInput)?.reportValidity() ?? true;
  }

  return { form, refusal: { faults: isRefused ? findFaults() : [], count }, passes, refuse };
}
