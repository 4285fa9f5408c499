import { mapTexts, retag, textsIn, UNDETERMINED } from '@metroon/language';
import { PENDING_LANGUAGE } from './reading';

export const hasPendingText = (value: unknown): boolean =>
  textsIn(value).some(({ texts }) => PENDING_LANGUAGE in texts);

/** Gives `lang` to the texts that state no language. One that stands beside a text in `lang` stays undetermined. */
export function settleLanguage<Value>(value: Value, lang: string): Value {
  return mapTexts(value, (text) => {
    const { [PENDING_LANGUAGE]: pending, [lang]: stated = pending } = text.texts;
    return retag(text, PENDING_LANGUAGE, stated === pending ? lang : UNDETERMINED);
  });
}
