const ALPHABETS: Record<string, string> = { '#': '0123456789', '@': 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' };

/** In a template `#` is a digit, `@` a capital letter, and all else stands for itself. */
export const isTemplate = (template: string): boolean =>
  /^[A-Za-z0-9#@/:._ -]+$/.test(template) && /[#@]/.test(template);

export function fitsTemplate(template: string, identifier: string): boolean {
  return (
    identifier.length === template.length &&
    [...template].every((mark, index) => (ALPHABETS[mark] ?? mark).includes(identifier.charAt(index)))
  );
}

/** Counts through a template from 1. Undefined once it has no more room. */
export function nthIdentifier(template: string, number: number): string | undefined {
  let rest = number;
  const marks = [...template].reverse().map((mark) => {
    const alphabet = ALPHABETS[mark] ?? mark;
    const letter = alphabet.charAt(rest % alphabet.length);
    rest = Math.floor(rest / alphabet.length);
    return letter;
  });
  return rest === 0 ? marks.reverse().join('') : undefined;
}
