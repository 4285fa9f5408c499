import { ENTITY_TYPES, type Creator } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useApi } from '../../desk/use-api';
import { Shown } from '../../page/shown';
import { choiceOf } from '../fields/choice-fields';
import type { ControlProps } from '../fields/control';
import { Parts, type Part } from '../fields/parts';
import { StringField } from '../fields/plain-fields';
import { TextField } from '../fields/text-field';

const ROLE: Part<Creator> = ['role', StringField, 'editor:fields.role'];
const ALL_PARTS: Part<Creator>[] = [
  ['name', TextField],
  ['entityType', choiceOf('entityTypes', ENTITY_TYPES), 'standards:isaar.entityType'],
  ROLE,
];

/** One creator of a unit. The public sees a full authority record's own name, so that name is not edited here. */
export function CreatorField(props: ControlProps<Creator>): ReactElement {
  const { t } = useTranslation('editor');
  const { value, onChange } = props;
  const id = value?.authorityId ?? '';
  const { data: shown, error } = useApi('GET /authorities/:id', { params: { id } }, { enabled: id !== '' });
  const isFull = shown !== undefined && !shown.toComplete;
  return (
    <div className="list-field">
      {isFull && (
        <p>
          <strong>
            <Shown text={shown.name} />
          </strong>
        </p>
      )}
      <Parts {...props} parts={isFull ? [ROLE] : ALL_PARTS} />
      {isFull && <p className="muted">{t('creator.nameFromRecord')}</p>}
      {error?.status === 404 && <p className="muted">{t('creator.notPublic')}</p>}
      {value && id && (
        <div className="actions record-links">
          {shown && !error && (
            <a href={shown.url} target="_blank" rel="noreferrer">
              {t('fields.authority')}
            </a>
          )}
          <button
            type="button"
            className="button"
            onClick={() => onChange({ ...value, authorityId: undefined, authorityNumber: undefined })}
          >
            {t('creator.unlink')}
          </button>
        </div>
      )}
    </div>
  );
}
