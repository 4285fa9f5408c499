import { textIn } from '@metroon/language';
import { descriptionData, type JsonLdNode, type Mentioned, type Wording } from '@metroon/linked';
import type { DescriptionView, Mention } from '@metroon/model';

const mentioned = ({ id, name }: Mention): Mentioned => ({
  id: id ?? undefined,
  name: textIn(name.lang, name.text),
});

export function structuredDescription(view: DescriptionView, wording: Wording): JsonLdNode {
  const { id, title, levelLabel, holder, creators, creatorLinks } = view;
  const parent = view.ancestors.at(-1);
  return descriptionData(
    {
      kind: 'description',
      id,
      record: view,
      title: textIn(title.lang, title.text),
      levelName: levelLabel ? textIn(levelLabel.lang, levelLabel.text) : undefined,
      referenceCode: view.referenceCode ?? undefined,
      holder: holder && !view.inferredHolder ? mentioned(holder) : undefined,
      creators: creatorLinks.map((link, at) => ({
        ...mentioned(link),
        entityType: creators[at]?.entityType,
      })),
      parent: parent && mentioned(parent),
      childIds: [],
    },
    wording,
  );
}
