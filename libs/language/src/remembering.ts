const MOST_REMEMBERED = 1000;

/**
 * `make`, called once for each key. It suits `Intl`, whose objects are slow to create. Keys may come from
 * readers, so there is a limit. It does without `lru-cache`, which would add to the public pages' scripts.
 */
export function remembering<Value>(make: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    if (!values.has(key)) {
      if (values.size >= MOST_REMEMBERED) values.clear();
      values.set(key, make(key));
    }
    return values.get(key) as Value;
  };
}
