import { authorityData, type JsonLdNode, type Wording } from '@metroon/linked';
import type { AuthorityView } from '@metroon/model';

export function structuredAuthority(view: AuthorityView, wording: Wording): JsonLdNode {
  return authorityData(
    {
      kind: 'authority',
      id: view.id,
      record: { ...view, entityType: view.entityType ?? undefined },
      related: view.related.map((tie) => ({ ...tie, id: tie.id ?? undefined })),
      materialIds: [],
      sameAs: view.outsideLinks.map(({ url }) => url),
    },
    wording,
  );
}
