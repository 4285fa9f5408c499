import { distinct, identifiersOf, MINTED, type InstitutionDraft } from '@metroon/model';

type Identifiers = Pick<InstitutionDraft, 'identifier' | 'identifierScheme' | 'aliases'>;

/** The first identifier stays, unless it was minted and a stated one has come. All others become aliases. */
export function mergeIdentifiers(first: Identifiers, second: Identifiers): Identifiers {
  const prefersSecond =
    first.identifier === undefined || (first.identifierScheme === MINTED && second.identifier !== undefined);
  const { identifier, identifierScheme } = prefersSecond ? second : first;
  const all = [...identifiersOf(first), ...identifiersOf(second)];
  const aliases = distinct(
    all.filter(({ value }) => value !== identifier),
    ({ value }) => value,
  );
  const claimed = second.identifier === identifier ? second.identifierScheme : undefined;
  return { identifier, identifierScheme: identifierScheme ?? claimed, aliases };
}
