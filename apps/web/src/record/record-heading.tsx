import { originalOf, type Text } from '@metroon/language';
import { searchPath } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Shown } from '../page/shown';
import { OriginalSwitch, useShow } from './record-text';

interface Props {
  name: Text;
  record: { harvestedFrom?: string };
  url: string;
  /** Shown between the back link and the name. */
  above?: ReactNode;
  children: ReactNode;
}

/** A name of this length would fill a screen at the size of a heading. */
const LONG_NAME = 90;

export function RecordHeading({ name, record, url, above, children }: Props): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const shown = useShow()(name);
  const original = originalOf(name);
  return (
    <div className="record-heading">
      <a className="back" href={searchPath(lang)}>
        {t('institution.back')}
      </a>
      {above}
      <h1 className={shown.text.length > LONG_NAME ? 'long-name' : undefined}>
        <Shown text={shown} />
      </h1>
      {original.text !== shown.text && (
        <p className="original-name">
          <Shown text={original} />
        </p>
      )}
      {children}
      {record.harvestedFrom && (
        // The name may run in the other direction.
        <p className="muted">
          {t('record.harvestedFrom', { source: `\u2068${record.harvestedFrom}\u2069` })}
        </p>
      )}
      <OriginalSwitch record={record} url={url} />
    </div>
  );
}
