import { textIn, UNDETERMINED, type Text } from '@metroon/language';
import {
  newItem,
  AUTHORITY_RELATION_KINDS,
  RELATION_KINDS,
  type AuthorityRelation,
  type Creator,
  type Link,
  type Relation,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { useApi } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { choiceOf } from '../fields/choice-fields';
import type { ControlProps } from '../fields/control';
import { CreatorSearch } from '../fields/creator-search';
import { ListField } from '../fields/list-field';
import { groupOf } from '../fields/parts';
import { DatesField, StringField } from '../fields/plain-fields';
import { RecordSearch } from '../fields/record-search';
import { ProseField } from '../fields/text-field';
import { CreatorField } from './creator-field';
import { DATES, NAME, NOTE } from './shared-parts';

const nameOf = ({ name }: Link): Text => textIn(name.lang || UNDETERMINED, name.text);

export function CreatorsField(props: ControlProps<Creator[]>): ReactElement {
  const { t } = useTranslation('editor');
  const { value = [], onChange } = props;
  return (
    <ListField {...props} item={CreatorField}>
      <CreatorSearch
        label={t('form.findCreator')}
        onPick={({ id, name, entityType }) =>
          onChange([
            ...value.filter((one) => one.authorityId !== id),
            newItem({ name, authorityId: id, entityType }),
          ])
        }
      />
    </ListField>
  );
}

const AuthorityRelationField = groupOf<AuthorityRelation>([
  ['kind', choiceOf('relations', AUTHORITY_RELATION_KINDS, 'required'), 'standards:isaar.relationCategory'],
  ['dates', DatesField, 'standards:isaar.relationDates'],
  NAME,
  ['target', StringField, 'standards:isaar.identifier'],
  ['role', StringField, 'editor:fields.role'],
  ['note', ProseField, 'standards:isaar.relationNote'],
]);

export function AuthorityRelationsField(props: ControlProps<AuthorityRelation[]>): ReactElement {
  const { t } = useTranslation('editor');
  const { value = [], onChange } = props;
  return (
    <ListField {...props} item={AuthorityRelationField} blank={{ kind: 'associatedWith' }}>
      <CreatorSearch
        label={t('form.findCreator')}
        onPick={({ name, identifier }) =>
          onChange([...value, newItem({ kind: 'associatedWith', name, target: identifier })])
        }
      />
    </ListField>
  );
}

const RelationField = groupOf<Relation>([
  ['kind', choiceOf('relations', RELATION_KINDS, 'required'), 'editor:fields.kind'],
  DATES,
  NAME,
  NOTE,
]);

export function RelationsField(props: ControlProps<Relation[]>): ReactElement {
  const { t } = useTranslation('editor');
  const { value = [], onChange } = props;
  return (
    <ListField {...props} item={RelationField} blank={{ kind: 'associatedWith' }}>
      <RecordSearch
        label={t('form.findInstitution')}
        find={(query) => callApi('GET /institutions', { query })}
        onPick={(other) =>
          onChange([
            ...value,
            newItem({ kind: 'associatedWith', name: nameOf(other), institutionId: other.id }),
          ])
        }
      />
    </ListField>
  );
}

export function HolderField({ label, value, onChange }: ControlProps<string>): ReactElement {
  const { t } = useTranslation('editor');
  const holder = useApi(
    'GET /desk/records/institution/:id',
    { params: { id: value ?? '' } },
    { enabled: value !== undefined },
  ).data;
  return (
    <div className="list-field">
      <p>
        <span className="list-caption">{label}:</span> {holder ? <Shown text={holder.name} /> : '—'}
      </p>
      <RecordSearch
        label={t('form.findInstitution')}
        find={(query) => callApi('GET /desk/records/:kind', { params: { kind: 'institution' }, query })}
        onPick={({ id }) => onChange(id)}
      />
    </div>
  );
}
