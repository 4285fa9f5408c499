import { RECORD_KINDS, sameValue, typedName, type Draft, type DraftLine } from '@metroon/model';
import { deviceKeyOf } from './handover';
import { deviceKeys, readDeviceCopies } from './local-draft';

/** `key` is a stored record's id, or `new`, `waiting` or `returned` with the id that a new record started from. */
function addressOf(key: string, { record }: Draft): Pick<DraftLine, 'id' | 'place'> {
  const [start, origin] = key.split('.');
  if (origin === undefined) return { id: key };
  if (origin === '') return { place: {} };
  if (start === 'waiting' || start === 'returned') return { place: { [start]: origin } };
  return { place: record.parentId === origin ? { parent: origin } : { institution: origin } };
}

/** A person's drafts that this browser has not sent to the server yet, such as those typed offline. */
export function deviceDrafts(accountId: string | undefined, lang: string): DraftLine[] {
  return RECORD_KINDS.flatMap((kind) => {
    const prefix = deviceKeyOf(accountId, kind, '');
    return deviceKeys()
      .filter((key) => key.startsWith(prefix))
      .flatMap((key) => {
        const copy = readDeviceCopies(key).find(({ draft }) => !sameValue(draft.base, draft.record));
        if (!copy) return [];
        const address = addressOf(key.slice(prefix.length), copy.draft);
        return { kind, ...address, name: typedName(copy.draft.record, lang), isRemoved: false, trail: [] };
      });
  });
}
