/** Forms that only one country's postal codes have. */
const FORMS = {
  GB: /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/,
  CA: /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/,
  BR: /\b\d{5}-\d{3}\b/,
  PT: /(?<![\d-])\b\d{4}-\d{3}\b/,
  US: /\b\d{5}-\d{4}\b/,
};

export const BRITISH_CODE = FORMS.GB;

/** The country that a postal code, alone or in an address, can only belong to. */
export function countryOfPostalCode(text: string): string | undefined {
  return Object.entries(FORMS).find(([, form]) => form.test(text))?.[0];
}
