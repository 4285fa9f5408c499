/** Forgets its oldest entry when full, since the keys come from requests and imported files. */
export class BoundedCache<Key, Value extends object> {
  private readonly entries = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: () => Value): Value {
    const known = this.entries.get(key);
    if (known) return known;
    const value = compute();
    if (this.entries.size >= this.capacity) this.entries.delete(this.entries.keys().next().value as Key);
    this.entries.set(key, value);
    return value;
  }
}
