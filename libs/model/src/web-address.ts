/** Only http and https addresses become links, so that no record can carry a script. */
export function isWebAddress(value: string): boolean {
  return /^https?:\/\/[^\s/]+\S*$/i.test(value) && URL.canParse(value);
}
