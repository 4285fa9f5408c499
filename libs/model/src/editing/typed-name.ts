import { isText, showText, textIn, UNDETERMINED, valuesOf, type ShownText } from '@metroon/language';
import { isGroup } from './groups';

/** What a draft calls its record. A draft need not be valid, so nothing is assumed of its shape. */
export function typedName(
  { title, authorisedNames, identifier }: Record<string, unknown>,
  lang: string,
): ShownText | null {
  const [heading] = Array.isArray(authorisedNames) ? (authorisedNames as unknown[]) : [];
  const code = typeof identifier === 'string' ? textIn(UNDETERMINED, identifier) : undefined;
  const name = [title, isGroup(heading) && heading.name, code]
    .filter(isText)
    .find((text) => isGroup(text.texts) && valuesOf(text).some(Boolean));
  return name ? showText(name, lang) : null;
}
