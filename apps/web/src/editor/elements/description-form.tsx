import {
  ACCESS_POINT_KINDS,
  ISAD_ELEMENTS,
  type AccessPoint,
  type Description,
  type UnitDate,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ChoiceField, choiceOf } from '../fields/choice-fields';
import type { ControlProps } from '../fields/control';
import { DateBounds } from '../fields/date-bounds';
import { Within } from '../fields/fault-context';
import { listOf } from '../fields/list-field';
import { groupOf } from '../fields/parts';
import { AddressField, DatesField, FlagField, StringField } from '../fields/plain-fields';
import { ProseField, TextField } from '../fields/text-field';
import { LanguagesField, ScriptsField } from '../fields/vocabulary-fields';
import { formLayout } from './form-layout';
import { CreatorsField, HolderField } from './link-fields';
import { IdentifiersField, NAME } from './shared-parts';

const DateKindField = choiceOf('dateKinds', ['creation', 'accumulation', 'bulk', 'other'] as const);

function UnitDateField({ label, value, onChange }: ControlProps<UnitDate>): ReactElement {
  const { t } = useTranslation('editor');
  return (
    <div className="parts">
      <Within path={['text']}>
        <StringField
          label={label}
          value={value?.text}
          onChange={(text = '') => onChange({ text, kind: value?.kind })}
        />
      </Within>
      <DateKindField
        label={t('fields.kind')}
        value={value?.kind}
        onChange={(kind) => onChange({ text: '', ...value, kind })}
      />
      <DateBounds value={value} onChange={(span) => onChange({ ...span, fault: undefined })} />
    </div>
  );
}

function LevelField(props: ControlProps<string>): ReactElement {
  const { t } = useTranslation('standards');
  const names = t('levels', { returnObjects: true }) as Record<string, string>;
  return (
    <ChoiceField
      {...props}
      none="—"
      options={{ values: Object.keys(names), nameOf: (code) => names[code] ?? code }}
    />
  );
}

const AccessPointsField = listOf(
  groupOf<AccessPoint>([
    ['kind', choiceOf('accessPoints', ACCESS_POINT_KINDS, 'required'), 'editor:fields.kind'],
    NAME,
  ]),
  { kind: 'subject' },
);
const OnlineCopiesField = listOf(
  groupOf<Description['onlineCopies'][number]>([
    ['url', AddressField, 'standards:contactKinds.website'],
    ['title', StringField, 'standards:isad.title'],
  ]),
);

export const DESCRIPTION_FORM = formLayout<(typeof ISAD_ELEMENTS)[number], Description>(
  'isad',
  ISAD_ELEMENTS,
  {
    referenceCode: [['identifier', StringField]],
    title: [['title', TextField]],
    dates: [['dates', listOf(UnitDateField)]],
    level: [['level', LevelField]],
    creators: [['creators', CreatorsField]],
    languageNote: [
      ['materialLanguages', LanguagesField, 'editor:fields.languages'],
      ['materialScripts', ScriptsField, 'editor:fields.scripts'],
      ['languageNote', ProseField, 'standards:isad.notes'],
    ],
  },
  [
    { key: 'internal', area: 'identity', parts: [['internal', FlagField]] },
    {
      key: 'location',
      area: 'identity',
      parts: [
        ['holderId', HolderField, 'editor:fields.holder'],
        ['container', StringField, 'editor:fields.container'],
        ['relationshipDates', DatesField, 'standards:isaar.relationDates'],
        ['classification', TextField, 'editor:fields.classification'],
        ['levelName', TextField, 'editor:fields.levelName'],
      ],
    },
    { key: 'aliases', area: 'identity', parts: [['otherIdentifiers', IdentifiersField]] },
    { key: 'accessPoints', area: 'content', parts: [['accessPoints', AccessPointsField]] },
    { key: 'onlineCopies', area: 'allied', parts: [['onlineCopies', OnlineCopiesField]] },
  ],
);
