const LENGTH = 7;
/** ISO 3166 leaves this code to its users. */
const NO_COUNTRY = 'XX';

/** Of the first of `letters`, which are an id or a digest. */
export function institutionIdentifier(letters: string, country = NO_COUNTRY): string {
  return `MTR-${country}-${letters.slice(0, LENGTH).toUpperCase()}`;
}

export function authorityIdentifier(id: string): string {
  return `MTR-A-${id.toUpperCase()}`;
}
