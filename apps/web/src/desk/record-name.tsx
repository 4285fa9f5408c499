import type { ShownText } from '@metroon/language';
import type { RecordKind } from '@metroon/model';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Shown } from '../page/shown';
import { callApi } from './call-api';
import { PUBLIC_RECORD_ROUTES, publicName } from './public-record';

/** A record outside one's scope has a name only if it is public. */
async function findName(kinds: RecordKind[], id: string): Promise<ShownText | null> {
  for (const kind of kinds) {
    const own = await callApi('GET /desk/records/:kind/:id', { params: { kind, id } }).catch(() => undefined);
    if (own) return own.name;
    const published = await callApi(PUBLIC_RECORD_ROUTES[kind], { params: { id } }).catch(() => undefined);
    if (published) return publicName(published);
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
