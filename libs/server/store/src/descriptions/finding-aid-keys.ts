import { compact, valuesOf } from '@metroon/language';
import type { DescriptionDraft } from '@metroon/model';
import { matchKey } from '@metroon/platform';
import { identifierKey } from '../records/match-keys';

/** The top level of a finding aid, with the holder that the directory has for it. */
export type TopUnit = Pick<
  DescriptionDraft,
  'source' | 'identifier' | 'title' | 'dates' | 'lang' | 'inferredLanguage' | 'holderId'
>;

export const documentKey = (id: string): string => matchKey('findingAid', id);

export function findingAidKeys({ source, identifier, title, holderId }: TopUnit): string[] {
  const signs = [identifier ?? '', ...valuesOf(title)].map(compact).filter(Boolean);
  const holders = [source.holder ?? '', ...(holderId ? [holderId] : [])];
  return [
    ...(source.id ? [documentKey(source.id)] : []),
    ...holders.flatMap((holder) => signs.map((sign) => matchKey('fonds', holder, sign))),
  ];
}

/** For `metroon show`. */
export function lookupKeys({ source, identifier }: TopUnit): string[] {
  return [source.id, identifier].flatMap((value) => (value ? [identifierKey(value)] : []));
}
