import { canonicalTag } from '@metroon/language';

export type DetectLanguage = (text: string) => { language: string; isReliable: () => boolean };

/** The detector's tables take a moment to load, and most imports never need them. */
export async function loadLanguageDetector(): Promise<DetectLanguage> {
  const { eld } = await import('eld/small');
  return (text) => {
    const result = eld.detect(text);
    return { language: canonicalTag(result.language) ?? '', isReliable: () => result.isReliable() };
  };
}
