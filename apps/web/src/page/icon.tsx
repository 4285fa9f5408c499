import type { ReactElement } from 'react';

/** Strokes on a grid of 24. */
const SHAPES = {
  temple: 'M3 9l9-5 9 5zM6 12v5M10 12v5M14 12v5M18 12v5M3 20h18',
  search: 'M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20',
  locate: 'M12 6a6 6 0 100 12 6 6 0 000-12zM12 2v4M12 18v4M2 12h4M18 12h4M12 12h.01',
  pin: 'M12 21c-4-4.5-6.5-7.5-6.5-11a6.5 6.5 0 0113 0c0 3.5-2.5 6.5-6.5 11zM12 8a2 2 0 100 4 2 2 0 000-4z',
  globe: 'M12 3a9 9 0 100 18 9 9 0 000-18zM3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18z',
  bookmark: 'M7 4h10v16l-5-4-5 4z',
  up: 'M12 19V5M6 11l6-6 6 6',
  close: 'M7 7l10 10M17 7L7 17',
};

export const FAVICON = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${SHAPES.temple}" fill="none" stroke="#14555c" stroke-width="2"/></svg>`,
)}`;

export function Icon({ name }: { name: keyof typeof SHAPES }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={SHAPES[name]} />
    </svg>
  );
}
