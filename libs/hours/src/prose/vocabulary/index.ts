import { arabic } from './arabic';
import { dutch } from './dutch';
import { english } from './english';
import { french } from './french';
import { german } from './german';
import { greek } from './greek';
import { italian } from './italian';
import { macedonian } from './macedonian';
import { portuguese } from './portuguese';
import { spanish } from './spanish';
import type { Vocabulary } from './vocabulary';

export const VOCABULARIES: Record<string, Vocabulary> = {
  en: english,
  fr: french,
  de: german,
  es: spanish,
  it: italian,
  pt: portuguese,
  nl: dutch,
  el: greek,
  mk: macedonian,
  ar: arabic,
};
