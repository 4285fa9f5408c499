import { searchWords } from '@metroon/language';

/** Articles, the commonest prepositions and "and", which people leave out of names or put into them. */
const STOP_WORDS = new Set(
  searchWords(`
    the of and for in at on to a an s from
    le la les l de du des d et à au aux en pour sur
    el los las del y para por els i
    il lo gli di della delle dei degli dello dell all nell e per
    o os as do da dos das em no na
    der die das dem den und für im von vom zu zur zum am
    het van voor och og
    w we z ve
    ο η το οι τα του της των τον την και στο στη στην για
    tou tis ton kai
    на и во в за од от у і та з по
    في من و على إلى عن
    של
  `),
);

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}
