import {
  AUTHORITY_RELATION_KINDS,
  RELATION_CATEGORIES,
  type AuthorityView,
  type RelatedAuthority,
  type RelatedResource,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Named } from '../page/unit-line';
import { Dates, Fact } from '../record/facts';
import { useShow } from '../record/record-text';
import { RichProse } from '../record/rich-prose';
import { RelationDiagram } from './relation-diagram';

/** A related entity or resource. `remarks` follow its name in small type. */
function Related({
  item: { name, url, dates, note },
  remarks,
}: {
  item: RelatedAuthority | RelatedResource;
  remarks: (string | false | undefined)[];
}): ReactElement {
  const show = useShow();
  return (
    <>
      <Named to={{ name: show(name), url: url ?? null }} />
      <Dates dates={dates} /> <bdi className="language-note">{remarks.filter(Boolean).join(' · ')}</bdi>
      {note && (
        <div className="muted">
          <RichProse text={show(note)} />
        </div>
      )}
    </>
  );
}

export function RelationsSection({
  authority: { name, related },
}: {
  authority: AuthorityView;
}): ReactElement | null {
  const { t } = useTranslation();
  if (related.length === 0) return null;
  return (
    <section>
      <h2>{t('creator.relations')}</h2>
      <RelationDiagram name={name} related={related} />
      <dl className="relations">
        {AUTHORITY_RELATION_KINDS.map((kind) => (
          <Fact
            key={kind}
            label={
              <>
                {t(`standards:relations.${kind}`)}{' '}
                <span className="language-note">
                  {t(`standards:relationCategories.${RELATION_CATEGORIES[kind]}`)}
                </span>
              </>
            }
            values={related
              .filter((relation) => relation.kind === kind)
              .map((item) => (
                <Related
                  item={item}
                  remarks={[
                    item.role,
                    item.statedByOther &&
                      (item.role ?? item.note) !== undefined &&
                      t('creator.statedByOther'),
                  ]}
                />
              ))}
          />
        ))}
      </dl>
    </section>
  );
}

/** ISAAR(CPF) chapter 6, as the record itself lists it. */
export function ResourcesSection({
  authority: { resources },
}: {
  authority: AuthorityView;
}): ReactElement | null {
  const { t } = useTranslation();
  if (resources.length === 0) return null;
  const roleOf = ({ role }: RelatedResource): string | undefined =>
    role === 'creatorOf' || role === 'subjectOf' ? t(`standards:resourceRoles.${role}`) : role;
  return (
    <details className="control">
      <summary>
        {t('creator.resources')} ({t('results.number', { number: resources.length })})
      </summary>
      <ul className="unit-list">
        {resources.map((item, index) => (
          <li key={index}>
            <Related item={item} remarks={[roleOf(item), item.type, item.identifier]} />
          </li>
        ))}
      </ul>
    </details>
  );
}
