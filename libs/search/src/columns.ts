type Column = Uint8Array | Uint16Array | Int16Array | Int32Array | Float32Array | Float64Array;

/** The same numbers in an array that has room at `index`. New places hold 0. */
export function withRoom<Kind extends Column>(column: Kind, index: number): Kind {
  if (index < column.length) return column;
  const larger = new (column.constructor as new (length: number) => Kind)(Math.ceil(index * 1.5) + 1024);
  larger.set(column);
  return larger;
}

/** Numbers the distinct values of something, from 0, so that a column can hold them. */
export class Numbering<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(value: Value, key = JSON.stringify(value)): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.values.push(value) - 1));
    return number;
  }
}
