import { MINTED, type InstitutionDraft } from '@metroon/model';
import { identifierKey, institutionIdentifier, toBase32, townsOf } from '@metroon/store';
import { hash } from 'node:crypto';
import type { Arrival } from './arrival';

function mint({ record, traits }: Arrival, attempt: number): string {
  const seed = JSON.stringify([traits.nameKeys.toSorted(), townsOf(traits).sort(), attempt]);
  return institutionIdentifier(toBase32(hash('sha256', seed, 'buffer')), record.country);
}

/**
 * Gives an identifier to each record that has none. It follows from the name and the town, so two
 * directories that load one list mint the same. `inUse` tells which of some keys are taken.
 */
export async function mintIdentifiers(
  items: { arrival: Arrival; record: InstitutionDraft }[],
  inUse: (keys: string[]) => Promise<Set<string>>,
): Promise<void> {
  let open = items.filter(({ record }) => record.identifier === undefined);
  open.sort((a, b) => (a.arrival.keys.keyedContent < b.arrival.keys.keyedContent ? -1 : 1));
  const given = new Set<string>();
  for (let attempt = 0; open.length > 0; attempt++) {
    const offers = open.map((item) => ({ item, identifier: mint(item.arrival, attempt) }));
    const taken = await inUse(offers.map(({ identifier }) => identifierKey(identifier)));
    open = offers.flatMap(({ item, identifier }) => {
      if (given.has(identifier) || taken.has(identifierKey(identifier))) return [item];
      given.add(identifier);
      item.record = { ...item.record, identifier, identifierScheme: MINTED };
      return [];
    });
  }
}
