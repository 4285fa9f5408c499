import { mainSite, type DescriptionContent, type Link } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Status } from '../page/open-status';
import { PresumedHolder } from '../page/presumed-holder';
import { Joined } from '../page/shown';
import { Named } from '../page/unit-line';
import { MarkButton } from '../page/visit-marks';
import { Fact, ProseFacts } from '../record/facts';
import { RecordText } from '../record/record-text';

export function InheritedFrom({ from }: { from: Link | undefined }): ReactElement | null {
  const { t } = useTranslation();
  return from ? (
    <span className="language-note inherited">
      {t('description.inheritedFrom')} <Named to={from} />
    </span>
  ) : null;
}

export function WhereToSee({
  description,
  holder,
}: Pick<DescriptionContent, 'description' | 'holder'>): ReactElement {
  const { t } = useTranslation();
  const { referenceCode, container, onlineCopies, inherited, inferredHolder } = description;
  const site = holder && mainSite(holder.sites);
  const access = inherited.accessConditions;
  return (
    <section className="site where">
      <h2>{t('description.where')}</h2>
      {holder ? (
        <>
          <p className="holder">
            <Named to={holder} /> <PresumedHolder of={description} />{' '}
            <InheritedFrom from={inherited.holder?.from} />
          </p>
          {inferredHolder ? (
            <p className="muted">{t('description.presumedHolderNote')}</p>
          ) : (
            <address>
              <Joined parts={[site?.street, site?.city].map((text) => text && <RecordText text={text} />)} />
            </address>
          )}
          {holder.state !== 'unknown' && !inferredHolder && <Status of={holder} />}
        </>
      ) : (
        <p className="muted">{t('description.noHolder')}</p>
      )}
      <dl>
        <Fact
          label={t('description.quote')}
          values={[referenceCode && <bdi className="reference">{referenceCode}</bdi>]}
        />
        <Fact label={t('description.container')} values={[container && <bdi>{container}</bdi>]} />
        <ProseFacts
          of={access ? { accessConditions: access.value } : description}
          keys={['accessConditions']}
          standard="isad"
          remark={<InheritedFrom from={access?.from} />}
        />
        <Fact
          label={t('description.online')}
          values={onlineCopies.map(({ url, title }) => (
            <>
              <a href={url}>
                <bdi>{title ?? t('description.onlineCopy')}</bdi>
              </a>{' '}
              <bdi className="language-note">{new URL(url).hostname}</bdi>
            </>
          ))}
        />
      </dl>
      <p className="actions">
        {holder && !holder.toComplete && !inferredHolder && (
          <a className="button primary" href={`${holder.url}#visit`}>
            {t('description.visit')}
          </a>
        )}
        <MarkButton id={description.id} />
      </p>
    </section>
  );
}
