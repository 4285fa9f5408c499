import { textIn, UNDETERMINED, type Text } from '@metroon/language';
import type { EntityType, Link } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { useChange } from '../../desk/use-api';
import { useForm } from './form-context';
import { RecordSearch } from './record-search';

export interface PickedCreator {
  id: string;
  name: Text;
  identifier?: string;
  entityType?: EntityType;
}

interface FoundCreator extends Link {
  identifier: string | null;
  entityType?: EntityType | null;
}

/** The public creators, then the maintainer's bare names that no public unit names. */
async function findCreators(
  query: { q: string; limit: number },
  institution: string | undefined,
): Promise<{ items: FoundCreator[] }> {
  const [shown, own] = await Promise.all([
    callApi('GET /authorities', { query }),
    institution
      ? callApi('GET /desk/records/:kind', {
          params: { kind: 'authority' },
          query: { ...query, institution },
        })
      : { items: [] },
  ]);
  return { items: [...shown.items, ...own.items.filter(({ visibility }) => visibility === 'unnamed')] };
}

/** Finds an authority record, or makes a bare name from the words typed. That is not public until a public unit names it. */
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
    return { name, ...(await callApi('POST /desk/creator-names', { body: { name, maintainerId } })) };
  });
  return (
    <>
      <RecordSearch
        label={label}
        find={(query) => findCreators(query, maintainerId)}
        except={except}
        onPick={({ id, name, identifier, entityType }) =>
          onPick({
            id,
            name: textIn(name.lang, name.text),
            identifier: identifier ?? undefined,
            entityType: entityType ?? undefined,
          })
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
