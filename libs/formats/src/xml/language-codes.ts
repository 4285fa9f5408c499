import { baseLanguage, canonicalTag } from '@metroon/language';

/** ISO 639-2/B, for the languages that also have a code of two letters. */
const BIBLIOGRAPHIC = `aar abk afr aka alb amh ara arg arm asm ava ave aym aze bak bam baq bel ben bis bos bre bul bur
cat cha che chi chu chv cor cos cre cze dan div dut dzo eng epo est ewe fao fij fin fre fry ful geo ger gla gle glg glv
gre grn guj hat hau heb her hin hmo hrv hun ibo ice ido iii iku ile ina ind ipk ita jav jpn kal kan kas kau kaz khm kik
kin kir kom kon kor kua kur lao lat lav lim lin lit ltz lub lug mac mah mal mao mar may mlg mlt mon nau nav nbl nde ndo
nep nno nob nor nya oci oji ori orm oss pan per pli pol por pus que roh rum run rus sag san sin slo slv sme smo sna snd
som sot spa srd srp ssw sun swa swe tah tam tat tel tgk tha tib tir ton tsn tso tuk tur uig ukr urd uzb ven vie vol wel
wln wol xho yid yor zha zul`;

let codes: Map<string | undefined, string> | undefined;

/** The code that EAD asks for. It has no room for a region or a script. */
export function languageCode(tag: string): string {
  codes ??= new Map(BIBLIOGRAPHIC.split(/\s/).map((code) => [canonicalTag(code), code]));
  return codes.get(baseLanguage(tag)) ?? baseLanguage(tag);
}
