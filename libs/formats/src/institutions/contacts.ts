import { isWebAddress, type ContactKind } from '@metroon/model';

const EMAIL = /^[^\s@<>()",;:]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;
const DISGUISED_AT = /\s*[([](at|@)[)\]]\s*/gi;
const HOST_FIRST = /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*\.\p{L}{2,}(:\d+)?([/?#]|$)/u;

function emails(written: string): string[] {
  const plain = written.replace(DISGUISED_AT, '@').replace(/mailto:/gi, '');
  const words = plain.split(/[\s|;,/<>()]+/).map((word) => word.replace(/\.$/, ''));
  return words.filter((word) => EMAIL.test(word));
}

function websites(written: string): string[] {
  const words = written.split(/[\s|]+|[;,](?=\s|https?:|www\.)/).filter(Boolean);
  return words
    .map((word) => (HOST_FIRST.test(word) ? `http://${word}` : word))
    .filter((address) => isWebAddress(address) && /^[^.]+(\.[^.]+)+\.?$/.test(new URL(address).hostname));
}

/**
 * The usable contacts in a cell, and whether they are all that it says.
 * Telephone numbers are kept as written, since ISDIAH's own examples follow no pattern.
 */
export function parseContacts(kind: ContactKind, written: string): { values: string[]; whole: boolean } {
  if (kind === 'phone' || kind === 'fax') {
    const parts = written
      .split(/\s*[|;\n]\s*|(?<=(?:\d[ .-]?){7})\s*(?:,|\s\/)\s*(?=\+?(?:\d[ .-]?){7})/)
      .filter(Boolean);
    const values = parts.filter((part) => /\p{Nd}/u.test(part));
    return { values, whole: values.length === parts.length };
  }
  const values = kind === 'email' ? emails(written) : websites(written);
  const words = written
    .replace(DISGUISED_AT, '@')
    .split(/[\s|]+/)
    .filter((word) => /\p{L}{4}|\d/u.test(word));
  return { values, whole: values.length > 0 && values.length >= words.length };
}
