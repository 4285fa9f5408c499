import {
  emptyAuthority,
  emptyDescription,
  emptyInstitution,
  type Account,
  type Editable,
  type RecordKind,
} from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'wouter';
import { Loaded } from '../desk/controls';
import { useApi, useSession } from '../desk/use-api';
import { usePage } from '../page/page-context';
import type { Content } from './draft/tidy';
import { firstLanguages } from './form/language-pair';
import { NewRecordForm } from './form/new-record-form';
import { NoRecord } from './no-record';
import { useRecordAddress } from './record-paths';
import { ReturnedRecord, WaitingRecord } from './sent-record';
import { Trail } from './tree/trail';

function blankRecord(kind: RecordKind, lang: string, account: Account, owner: Editable | undefined): Content {
  const name = { original: lang, texts: {} };
  if (kind === 'authority') return emptyAuthority(name);
  if (kind === 'institution') {
    const country = account.countries[0] ?? account.regions[0]?.slice(0, 2);
    return { ...emptyInstitution(name), country, sites: [{ kind: 'visiting', contacts: [] }] };
  }
  const place =
    owner?.kind === 'description'
      ? { parentId: owner.id }
      : { parentId: null, holderId: owner?.id, level: 'fonds' };
  return { ...emptyDescription(lang), ...place, dates: [{ text: '' }] };
}

/**
 * `?parent=` names the unit above a new unit, and `?institution=` the holder of a fonds or the maintainer of a creator.
 * `?returned=` starts from a submission that a registrar has returned, and `?waiting=` from one that is not yet decided.
 */
export function NewRecordPage(): ReactElement {
  const { t } = useTranslation('editor');
  const reader = usePage().lang;
  const kind = useRecordAddress()?.kind;
  const account = useSession()?.account;
  const [query] = useSearchParams();
  const ownerId = query.get('parent') ?? query.get('institution') ?? '';
  const ownerQuery = useApi(
    'GET /desk/records/:kind/:id',
    { params: { kind: query.has('parent') ? 'description' : 'institution', id: ownerId } },
    { enabled: ownerId !== '' },
  );
  if (!kind || !account || (kind === 'institution' && account.role === 'archivist')) return <NoRecord />;
  const returned = query.get('returned');
  if (returned) return <ReturnedRecord id={returned} />;
  const waiting = query.get('waiting');
  if (waiting) return <WaitingRecord kind={kind} id={waiting} />;

  const form = (owner?: Editable): ReactElement => {
    const [lang = reader] = firstLanguages(owner?.record ?? {}, reader);
    const record = blankRecord(kind, lang, account, owner);
    const maintainerId = kind === 'authority' ? (owner?.id ?? account.institutionIds[0]) : undefined;
    return (
      <div className="stack">
        <Trail lines={owner ? [...owner.trail, owner] : []} />
        <h1>{t(query.has('parent') ? 'tree.add' : `new.${kind}`)}</h1>
        <NewRecordForm
          key={ownerId}
          subject={{ kind, key: `new.${ownerId}`, record, maintainerId }}
          owner={owner}
        />
      </div>
    );
  };
  return ownerId ? <Loaded query={ownerQuery}>{form}</Loaded> : form();
}
