import type { ReactElement } from 'react';
import { renderSVG } from 'uqr';

/** Drawn in the browser, so that no other service sees the text. */
export function QrCode({ text, label }: { text: string; label: string }): ReactElement {
  const svg = renderSVG(text, { ecc: 'M', border: 4 });
  return <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt={label} width={228} height={228} />;
}
