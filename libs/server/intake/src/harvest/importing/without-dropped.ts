import { alignItems, isGroup, sameValue } from '@metroon/model';

/** Whether `whole` says all that `part` does. An import adds pins and links to what it is given. */
function contains(whole: unknown, part: unknown): boolean {
  if (Array.isArray(whole) && Array.isArray(part))
    return part.every((item) => whole.some((other) => contains(other, item)));
  if (isGroup(whole) && isGroup(part))
    return Object.entries(part).every(([key, item]) => item === undefined || contains(whole[key], item));
  return whole === part;
}

/** `current` without what a source said `before` and does not say `now`. What someone else has written stays. */
export function withoutDropped(current: unknown, before: unknown, now: unknown): unknown {
  if (before === undefined || sameValue(before, now)) return current;
  if (Array.isArray(current) && Array.isArray(before)) {
    const later: unknown[] = Array.isArray(now) ? now : [];
    const places = alignItems(before, current);
    const origins = alignItems(before, later);
    return current.flatMap((item: unknown, index) => {
      const place = places[index];
      if (place === undefined || later.some((other) => sameValue(other, item))) return [item];
      const kept = withoutDropped(item, before[place], later[origins.indexOf(place)]);
      return kept === undefined ? [] : [kept];
    });
  }
  if (now === undefined) return contains(current, before) ? undefined : current;
  if (!isGroup(current) || !isGroup(before) || !isGroup(now)) return current;
  return Object.fromEntries(
    Object.entries(current)
      .map(([key, item]) => [key, withoutDropped(item, before[key], now[key])] as const)
      .filter(([, item]) => item !== undefined),
  );
}
