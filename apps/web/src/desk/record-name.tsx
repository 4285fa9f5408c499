import type { ShownText } from '@metroon/language';
import type { RecordKind, RecordLine } from '@metroon/model';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { callApi } from './call-api';

const RESOURCES = { institution: 'institutions', description: 'descriptions', authority: 'authorities' };

/** A record outside one's scope has a name only if it is public. */
async function findName(kinds: RecordKind[], id: string): Promise<ShownText | null> {
  const ask = <Answer,>(path: string): Promise<Answer | undefined> =>
    callApi<Answer>('GET', `${path}/${encodeURIComponent(id)}`).catch(() => undefined);
  for (const kind of kinds) {
    const own = await ask<RecordLine>(`/desk/records/${kind}`);
    if (own) return own.name;
    const shown = await ask<{ name?: ShownText; title?: ShownText }>(`/${RESOURCES[kind]}`);
    const name = shown?.name ?? shown?.title;
    if (name) return name;
  }
  return null;
}

export function RecordName({ kinds, id }: { kinds: RecordKind[]; id: string }): ReactElement {
  const { t } = useTranslation('desk');
  const { data: name, isPending } = useQuery({
    queryKey: ['record-name', id],
    queryFn: () => findName(kinds, id),
  });
  if (name) return <Shown text={name} />;
  return <span className="muted">{t(isPending ? 'common.loading' : 'changes.unseen')}</span>;
}
