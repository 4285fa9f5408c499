import { textIn, UNDETERMINED, type Text } from '@metroon/language';
import { emptyAuthority, type EntityType } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { useChange } from '../../desk/use-api';
import { useForm } from './form-context';
import { RecordSearch } from './record-search';

/** A creator that was just made and waits for review has only a name, and no id yet. */
export interface PickedCreator {
  id?: string;
  name: Text;
  identifier?: string;
  entityType?: EntityType;
}

/** Finds an authority record, or makes a minimal one from the name typed. */
export function CreatorSearch({
  label,
  except,
  onPick,
}: {
  label: string;
  except?: string;
  onPick: (creator: PickedCreator) => void;
}): ReactElement {
  const { t } = useTranslation('editor');
  const { languages, maintainerId } = useForm();
  const create = useChange(async (words: string): Promise<PickedCreator> => {
    const name = textIn(languages[0] ?? UNDETERMINED, words);
    const record = emptyAuthority(name);
    const { id, outcome } = await callApi('POST /desk/records/:kind', {
      params: { kind: 'authority' },
      body: { record, maintainerId },
    });
    if (outcome === 'submitted') return { name };
    const made = await callApi('GET /desk/records/authority/:id', { params: { id } });
    return { id, name, identifier: made.record.identifier };
  });
  return (
    <>
      <RecordSearch
        label={label}
        find={(query) => callApi('GET /authorities', { query })}
        except={except}
        onPick={({ id, name, identifier, entityType }) =>
          onPick({ id, name: textIn(name.lang, name.text), identifier, entityType: entityType ?? undefined })
        }
      >
        {(name, clear) => (
          <button
            type="button"
            className="button"
            disabled={create.isPending}
            onClick={() =>
              create.mutate(name, {
                onSuccess: (creator) => {
                  onPick(creator);
                  clear();
                },
              })
            }
          >
            + {t('form.newCreator', { name })}
          </button>
        )}
      </RecordSearch>
      <Failure error={create.error} />
    </>
  );
}
