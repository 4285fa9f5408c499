/** Collects the values of a query that is put together from parts, so that none of them enters its text. */
export class SqlParameters {
  readonly values: unknown[] = [];

  /** The placeholder for a value of a PostgreSQL type. */
  add(value: unknown, type: string): string {
    return `$${this.values.push(value)}::${type}`;
  }
}
