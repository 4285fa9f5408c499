import type { Bounds } from '@metroon/model';
import type { SiteRows } from './site-rows';

/** Of many pins, this share on each side may lie outside the view, as overseas territories do. */
const OUTLIERS = 0.05;
const MANY_PINS = 30;
/** The outliers are found from a sample of at most this many pins. */
const SAMPLE = 2000;

type Span = [from: number, to: number];

const size = ([west, south, east, north]: Bounds): number => Math.max(east - west, north - south);

/** The span of all values, and the same without the outliers. `shift` is added to the negative ones. */
function spansOf(column: Float64Array, pins: Int32Array, shift: number): [Span, Span] {
  const step = Math.ceil(pins.length / SAMPLE);
  const sample = new Float64Array(Math.ceil(pins.length / step));
  let least = Infinity;
  let most = -Infinity;
  for (let index = 0, next = 0; index < pins.length; index++) {
    const given = column[pins[index]!]!;
    const value = given + +(given < 0) * shift;
    if (value < least) least = value;
    if (value > most) most = value;
    if (index === next * step) sample[next++] = value;
  }
  const at = (share: number): number => sample[Math.ceil(share * sample.length) - 1]!;
  sample.sort();
  return [
    [least, most],
    [at(OUTLIERS), at(1 - OUTLIERS)],
  ];
}

/** A map view for some pins. East exceeds 180 where the narrower view is the one across that meridian. */
export function extentOf({ latitude, longitude }: SiteRows, pins: Int32Array): Bounds | null {
  if (pins.length === 0) return null;
  const heights = spansOf(latitude, pins, 0);
  const widths = [0, 360].map((shift) => spansOf(longitude, pins, shift));
  const [whole, bulk] = heights.map(([south, north], index) => {
    const [atlantic, pacific] = widths.map((spans): Bounds => [
      spans[index]![0],
      south,
      spans[index]![1],
      north,
    ]) as [Bounds, Bounds];
    return size(pacific) < Math.min(180, size(atlantic) - 1) ? pacific : atlantic;
  }) as [Bounds, Bounds];
  return pins.length >= MANY_PINS && size(bulk) * 4 < size(whole) ? bulk : whole;
}
