import type { AuthorityRelationKind } from '@metroon/model';

/** EAC's types say what the other entity is to this one. AtoM's and the ontologies' say what this one is. */
const SIGNS: [RegExp, AuthorityRelationKind][] = [
  [/hierarchical.?parent|subordinate of|controlled ?by|owned by|part ?of|reports ?to|^superior$/i, 'partOf'],
  [/hierarchical.?child|superior of|controls|owner of|has ?part|parentBodyOf|^subordinate$/i, 'hasPart'],
  [/temporal.?earlier|successor ?of|preceded ?by|^earlier$|vorg(ä|ae)nger/i, 'succeeds'],
  [/temporal.?later|predecessor ?of|(followed|succeeded) ?by|^later$|nachfolger/i, 'succeededBy'],
  [/famil|^(parent|child)$|(parent|child|sibling|spouse|cousin) of/i, 'family'],
  [/hierarchical/i, 'hierarchical'],
  [/temporal/i, 'temporal'],
];

/** The most exact kind that any of a source's words for a relation gives. */
export function relationKind(...words: (string | undefined)[]): AuthorityRelationKind {
  return SIGNS.find(([sign]) => words.some((word) => word && sign.test(word)))?.[1] ?? 'associatedWith';
}
