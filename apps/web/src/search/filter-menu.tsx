import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

/** A button that opens a panel of choices. It closes on Escape, and when the visitor turns to anything else. */
export function FilterMenu({
  title,
  legend = title,
  chosen,
  children,
}: {
  title: string;
  legend?: string;
  chosen: boolean;
  children: ReactNode;
}): ReactElement {
  const menu = useRef<HTMLDetailsElement>(null);

  useEffect(() => {
    const closeOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute('open');
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, closeOutside, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const closeOnEscape = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };

  return (
    <details
      ref={menu}
      name="facet"
      className={chosen ? 'facet facet-chosen' : 'facet'}
      onKeyDown={closeOnEscape}
      suppressHydrationWarning
    >
      <summary className="button">{title}</summary>
      <fieldset className="dropdown">
        <legend className={legend === title ? 'visually-hidden' : 'legend'}>{legend}</legend>
        {children}
      </fieldset>
    </details>
  );
}
