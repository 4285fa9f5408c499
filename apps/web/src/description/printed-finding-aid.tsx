import { mainSite, type FindingAidContent } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined, Shown } from '../page/shown';
import { Address } from '../record/address';
import { PrintedContacts } from '../share/printed-contacts';
import { PrintedDocument, usePartUrl } from '../share/printed-document';
import { depthClass, PrintedUnit, UnitElements } from './printed-unit';

function TitlePage({ description: unit, holder, holderCountry, total }: FindingAidContent): ReactElement {
  const { t } = useTranslation();
  const { levelLabel, referenceCode, datesText, ancestors } = unit;
  const site = holder && mainSite(holder.sites);
  return (
    <>
      <p className="printed-kind">{t('print.findingAid')}</p>
      <h1>
        <Shown text={unit.title} />
      </h1>
      <p className="printed-subtitle">
        <Joined
          parts={[
            levelLabel && <Shown text={levelLabel} />,
            referenceCode && <bdi>{referenceCode}</bdi>,
            datesText && <bdi>{datesText}</bdi>,
          ]}
        />
      </p>
      {ancestors.length > 0 && (
        <p>
          {t('results.partOf')}{' '}
          <Joined
            by=" › "
            parts={ancestors.map(({ name }) => (
              <Shown text={name} />
            ))}
          />
        </p>
      )}
      <p>{t('results.descriptions', { number: total + 1 })}</p>
      <div className="printed-holder">
        <p className="printed-subtitle">
          {holder ? <Shown text={holder.name} /> : t('description.noHolder')}
        </p>
        {holder && unit.inferredHolder && <p>{t('description.presumedHolderNote')}</p>}
        {site && <Address site={site} country={site.country ?? holder.country} countryName={holderCountry} />}
        <dl>
          <PrintedContacts contacts={site?.contacts ?? []} />
        </dl>
      </div>
    </>
  );
}

function Contents({ contents, parts }: FindingAidContent): ReactElement {
  const { t } = useTranslation();
  const partUrl = usePartUrl();
  return (
    <nav className="printed-contents" aria-labelledby="contents">
      <h2 id="contents">{t('print.contents')}</h2>
      <ol>
        {contents.map(({ number, depth, part, summary: { id, title } }) => (
          <li key={id} className={depthClass(depth)}>
            <bdi className="printed-number" dir="ltr">
              {number}
            </bdi>{' '}
            <a href={`${part > 1 ? partUrl(part) : ''}#unit-${id}`}>
              <Shown text={title} />
            </a>{' '}
            {parts.length > 1 && <span className="muted">{t('print.part', { part })}</span>}
          </li>
        ))}
      </ol>
    </nav>
  );
}

/** The top unit of a printout also shows what it inherits, because the levels above it are not printed. */
function Overview({ description: unit }: FindingAidContent): ReactElement {
  const { t } = useTranslation();
  const { creators, accessConditions, reproductionConditions } = unit.inherited;
  return (
    <section className="printed-overview">
      <h2>{t('print.overview')}</h2>
      <UnitElements
        record={{
          ...unit,
          accessConditions: accessConditions?.value ?? unit.accessConditions,
          reproductionConditions: reproductionConditions?.value ?? unit.reproductionConditions,
        }}
        summary={{ ...unit, creatorLinks: creators?.value ?? unit.creatorLinks }}
      />
    </section>
  );
}

export function PrintedFindingAid(content: FindingAidContent): ReactElement {
  const { t } = useTranslation();
  const { description, part, contents, continued, units } = content;
  return (
    <PrintedDocument printed={content} source={description.url} title={<TitlePage {...content} />}>
      {contents.length > 0 && <Contents {...content} />}
      {part === 1 && <Overview {...content} />}
      {units.length > 0 && (
        <section>
          <h2>{t('print.inventory')}</h2>
          {continued.map((unit) => (
            <PrintedUnit key={unit.summary.id} unit={unit} continued />
          ))}
          {units.map((unit) => (
            <PrintedUnit key={unit.summary.id} unit={unit} />
          ))}
        </section>
      )}
    </PrintedDocument>
  );
}
