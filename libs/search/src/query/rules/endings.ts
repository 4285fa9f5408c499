import { searchLetters } from '@metroon/language';
import { languageBits, OTHER_LANGUAGE } from '../../words/languages';
import { romanised } from './spellings';

/** By group of languages, sets of endings that one stem may take, with commas between the sets. A hyphen is no ending. */
const ENDINGS = {
  en: '- s, y ies, s ses, x xes, h hes, o oes, man men, f ves, fe ves, um a, e es ed ing',
  fr: '- s e es, al aux ale ales, u ux, n nne nnes ns, l lle lles ls, f ve ves fs, eur euse rice rices',
  es: '- s es, o a os as, z ces',
  ca: '- s a es os ns, c ca cs ques',
  pt: '- s es, o a os as, ão ões ães, l is, m ns',
  it: 'o a i e, io i ia ie, co ca chi che ci, go ga ghi ghe',
  ro: '- a e i ă ul ului ei ii ele ile elor ilor lor uri urile',
  la: 'us a um i ae o is os as orum arum, is e em es ium ibus',
  de: '- e en er es em n s ern ns, in innen, um en',
  nl: '- e en s n, f ven, s zen',
  sv: '- s a e t n en et er ar or na ne ene erne erna arna orna ens ets ið sins',
  fi: '- n t a an en in on ssa sta lla lta lle ksi jen iden ien issa ista i, nen sen set sia sten, ki gin gissä, ku un ussa, ti den det, kunta kunnan',
  hu: '- a e i k t ak ek ok ai ei ja je ban ben nak nek ból ről ának ében ában',
  tr: '- i ı u ü si sı su in un nin nun ler lar leri ları lerin ların de da te ta den dan e a inde inin, k ği ğu',
  el: 'ος ου ο ον οι ων ους ε α ας ες η ης ή ι ια ιου ιων ιο εις εως εων ις ως αι ης, μα ματος ματα ματων, -  ς ν',
  ru: `- а я у ю е и ы і о ь й ом ем ой ою ей ов ев ів ам ям ах ях ами ями ові,
    ый ий ой ая яя ое ее ые ие ого его ому ему ым им ых их ую ыми ими ом а е і у ої ій ага ай,
    ія ії ію ій, ия ии ию ий ие ией, ів ова ові ову, їв єва єві єву, ок ка ку ки ков, ец ца цы ець ця цю`,
  mk: `- а о е и от ът та то те ата ото ите ови овите ове овете иот ият ия я ја јата ии иите,
    ен на но ни ниот ният ния ната ното ните, ј и јот ят`,
  sr: '- а е и о у ом ем ој ог ога их им има ама ови ова ев ега, ац ца цу, ак ка ку, ка ци',
  pl: `- a u e i y o ę ie em om ów ach ami owi ej ego emu ych ich ym im iej iego ymi um,
    ków kowa kowie, ek ka ku, ka ce, t cie, ec ca cu`,
  cs: '- a u e i y o ou em om ům ov ech ách ich ych ym im ého ému ího ímu ej ami, ha ze hy, ec ce ci, um a',
  lt: 'as is ys us a ė o io os ės ų ių ai iai ui e oje uje ose ius iaus s u i am iem',
  sq: '- i a e u it ut in ës ën at et ave eve',
  ka: '- ი ა ე ო ის ს ში ით ად მა ები ების ებში ებს',
  hy: '- ը ն ի ին ից ում ով ու ան եր երը երի ներ ները ների, ուն ունը ան',
  ar: '- ة ات ي ية ون ين ان ها هم يات يين يون',
  he: '- ה ת ים ות י ית יה יים יות',
};

export const LONGEST_ENDING = 6;

interface Paradigm {
  languages: number;
  endings: Set<string>;
  /** The endings, and their spellings in Latin letters. */
  inAnyScript: Set<string>;
}

const PARADIGMS = new Map<string, Paradigm[]>();
for (const [lang, sets] of Object.entries(ENDINGS))
  for (const set of sets.split(',')) {
    const endings = new Set(set.trim().split(/\s+/).map(searchLetters));
    const inAnyScript = new Set([...endings].flatMap((ending) => [ending, ...romanised(ending)]));
    const paradigm = { languages: languageBits(lang), endings, inAnyScript };
    for (const ending of inAnyScript) PARADIGMS.set(ending, [...(PARADIGMS.get(ending) ?? []), paradigm]);
  }

export function isEnding(letters: string, languages = -1): boolean {
  return PARADIGMS.get(letters)?.some((paradigm) => paradigm.languages & languages) ?? false;
}

/** Endings as a trie. Where one is complete, `languages` says in whose words it may stand. */
export interface Endings {
  languages: number;
  next: Map<number, Endings>;
}

const alternatives = new Map<string, Endings>();

/** The endings that a text may have where one was typed. A word of no known language may be of any. */
export function alternativesTo(typed: string): Endings | undefined {
  const paradigms = PARADIGMS.get(typed);
  if (!paradigms || alternatives.has(typed)) return alternatives.get(typed);
  const root: Endings = { languages: 0, next: new Map() };
  for (const { languages, endings, inAnyScript } of paradigms)
    for (const ending of inAnyScript) {
      let node = root;
      for (const letter of ending) {
        const next = node.next.get(letter.charCodeAt(0)) ?? { languages: 0, next: new Map() };
        node.next.set(letter.charCodeAt(0), next);
        node = next;
      }
      node.languages |= languages | (endings.has(ending) ? OTHER_LANGUAGE : 0);
    }
  alternatives.set(typed, root);
  return root;
}
