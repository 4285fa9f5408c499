import {
  hoursProseOf,
  SCHEDULE_FIELDS,
  SITE_KINDS,
  SITE_PROSE_KEYS,
  type FieldPath,
  type Site,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { choiceOf } from '../fields/choice-fields';
import type { ControlProps } from '../fields/control';
import { Parts, type Part } from '../fields/parts';
import { registrarOnly, StringField } from '../fields/plain-fields';
import { ProseField, TextField } from '../fields/text-field';
import { CountryField } from '../fields/vocabulary-fields';
import { Fold } from '../fields/fold';
import { useForm } from '../fields/form-context';
import { FactsEditor } from '../site/facts-editor';
import { HoursEditor } from '../site/hours-editor';
import { PinEditor } from '../site/pin-editor';
import { NAME } from './shared-parts';

const ADDRESS: Part<Site>[] = [
  ['kind', choiceOf('siteKinds', SITE_KINDS, 'required'), 'editor:fields.kind'],
  ['postalCode', StringField, 'editor:fields.postalCode'],
  ['street', TextField, 'editor:fields.street'],
  ['city', TextField, 'editor:fields.city'],
];
const DETAILS: Part<Site>[] = [
  NAME,
  ['district', TextField, 'editor:fields.district'],
  ['region', TextField, 'editor:fields.region'],
  ['country', registrarOnly(CountryField), 'editor:fields.country'],
  ...SITE_PROSE_KEYS.map((key): Part<Site> => [key, ProseField, `standards:isdiah.${key}`]),
];

const oneOf =
  (keys: unknown[]) =>
  ([key]: FieldPath): boolean =>
    keys.includes(key);
const IN_PIN = oneOf(['position', 'timeZone']);
const IN_HOURS = oneOf([...Object.values(SCHEDULE_FIELDS), 'lastEntry', 'lastOrder', 'notices']);
const IN_FACTS = oneOf(['bookingNoticeDays', 'minimumAge', 'bookingUrl', 'seats']);
const IN_DETAILS = oneOf(DETAILS.map(([key]) => key));

export function SiteField(props: ControlProps<Site>): ReactElement | null {
  const { t } = useTranslation('editor');
  const { country, languages, institution = {} } = useForm();
  const { value: site, onChange } = props;
  if (!site) return null;
  const shared = { site, country, languages, onChange };
  return (
    <div className="site-field">
      <Parts {...props} parts={ADDRESS} />
      <Fold title={t('site.pin')} holds={IN_PIN}>
        <PinEditor {...shared} />
      </Fold>
      <Fold title={t('site.hours')} holds={IN_HOURS}>
        <HoursEditor {...shared} prose={hoursProseOf(site, institution)} />
      </Fold>
      <Fold title={t('site.facts')} holds={IN_FACTS}>
        <FactsEditor {...shared} />
      </Fold>
      <Fold title={t('site.more')} holds={IN_DETAILS}>
        <Parts {...props} parts={DETAILS} />
      </Fold>
    </div>
  );
}
