import { codeName, isText, versionsOf } from '@metroon/language';
import { isGroup, ITEM_ID, type FieldPath, type RecordKind } from '@metroon/model';
import type { i18n } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Joined, Shown } from '../page/shown';
import { Day } from './day';
import { useFieldLabel } from './field-labels';
import { RecordName } from './record-name';
import { isSchedule, ScheduleValue } from './schedule-value';

/** The catalogues that name the codes of a field. */
const VOCABULARIES: Partial<Record<string, string[]>> = {
  types: ['standards:types'],
  holderKind: ['standards:holderKinds'],
  entityType: ['standards:entityTypes'],
  status: ['standards:statuses'],
  levelOfDetail: ['standards:levelsOfDetail'],
  level: ['standards:levels'],
  role: ['standards:resourceRoles'],
  origin: ['desk:codes'],
  fault: ['desk:codes'],
  kind: ['siteKinds', 'contactKinds', 'relations', 'dateKinds', 'accessPoints'].map(
    (name) => `standards:${name}`,
  ),
};

/** The fields that hold the id of a record. */
const LINKS: Partial<Record<string, RecordKind[]>> = {
  holderId: ['institution'],
  institutionId: ['institution'],
  parentId: ['description'],
  rootId: ['description'],
  authorityId: ['authority'],
  mergedInto: ['institution', 'authority'],
};

/** The prefixes of a creator's scopes, with the field that each resembles. */
const SCOPES: Partial<Record<string, string>> = { holder: 'holderId', country: 'country' };

function wordFor(i18n: i18n, field: string, value: string): string {
  if (field === 'country') return codeName('region', value, i18n.language);
  if (/^(lang|original|outdated|internalIn)$|languages?$/i.test(field))
    return codeName('language', value, i18n.language);
  if (/scripts$/i.test(field)) return codeName('script', value, i18n.language);
  const keys = VOCABULARIES[field]?.map((vocabulary) => `${vocabulary}.${value}`) ?? [];
  const known = /^[\w-]+$/.test(value) && keys.find((key) => i18n.exists(key));
  return known ? i18n.t(known) : value;
}

function Word({ value, path, field }: { value: string; path: FieldPath; field: string }): ReactElement {
  const { i18n } = useTranslation();
  const kinds = LINKS[field];
  if (kinds) return <RecordName kinds={kinds} id={value} />;
  if (isSchedule(path)) return <ScheduleValue path={path} value={value} />;
  if (field === 'scopes') {
    const [prefix = '', ...rest] = value.split(':');
    return <Word value={rest.join(':')} path={[]} field={SCOPES[prefix] ?? ''} />;
  }
  const isDay =
    /^(from|to|confirmedOn)$/.test(field) && /^\d{4}-\d\d-\d\d$/.test(value) && !isNaN(Date.parse(value));
  return isDay ? <Day of={value} /> : <bdi>{wordFor(i18n, field, value)}</bdi>;
}

const statedEntries = (group: object): [string, unknown][] =>
  Object.entries(group).filter(([key, item]) => key !== ITEM_ID && !isEmpty(item));

function isEmpty(value: unknown): boolean {
  return (value ?? '') === '' || (typeof value === 'object' && statedEntries(value ?? {}).length === 0);
}

/** Any value of a record. With its `path`, codes are shown as words and a text carries its language. */
export function FieldValue({ value, path = [] }: { value: unknown; path?: FieldPath }): ReactElement {
  const { t, i18n } = useTranslation('desk');
  const label = useFieldLabel();
  const field = path.findLast((step) => typeof step === 'string') ?? '';
  if (isEmpty(value)) return <span className="muted">{t('changes.empty')}</span>;
  if (typeof value === 'boolean') return <>{t(value ? 'common.yes' : 'common.no')}</>;
  if (typeof value === 'string' && path.at(-2) === 'texts')
    return <Shown text={{ text: value, lang: field }} />;
  if (isText(value)) {
    return (
      <span className="value-lines">
        {versionsOf(value).map((text, _index, all) => (
          <span key={text.lang}>
            <Shown text={text} />{' '}
            {all.length > 1 && (
              <span className="tag tag-plain">{codeName('language', text.lang, i18n.language)}</span>
            )}
          </span>
        ))}
      </span>
    );
  }
  if (Array.isArray(value)) {
    const items = value.map((item: unknown, index) => <FieldValue key={index} value={item} path={path} />);
    return value.some(isGroup) ? (
      <span className="value-lines value-items">{items}</span>
    ) : (
      <Joined parts={items} by=", " />
    );
  }
  if (!isGroup(value)) return <Word value={String(value)} path={path} field={field} />;
  const entries = statedEntries(value);
  return (
    <span className="value-lines">
      {entries.map(([key, item]) => (
        <span key={key}>
          {(entries.length > 1 || key !== 'name') && <span className="muted">{label([key])}: </span>}
          <FieldValue value={item} path={[...path, key]} />
        </span>
      ))}
    </span>
  );
}
