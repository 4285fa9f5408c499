import { showText } from '@metroon/language';
import {
  hoursProseOf,
  isVisitorSite,
  sameValue,
  sureOrigins,
  withChangedItem,
  type Editable,
  type FieldPath,
  type Site,
} from '@metroon/model';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Failure, SelectField } from '../../desk/controls';
import { useFieldLabel } from '../../desk/field-labels';
import { useChange } from '../../desk/use-api';
import { usePage } from '../../page/page-context';
import { faultsOf } from '../draft/faults';
import { unfinishedHours } from '../draft/unfinished-hours';
import { RefusalContext } from '../fields/fault-context';
import { useRefusal } from '../fields/use-refusal';
import { Clashes } from './clashes';
import { ComingWeek } from './coming-week';
import { Action } from './form-parts';
import { NoticesEditor } from './notices-editor';
import { ProseConfirmation } from './prose-confirmation';
import { saveSites, type Choices } from './save-sites';
import { useUnsavedSites, type UnsavedSites } from './use-unsaved-sites';
import { UsualHours } from './usual-hours';

const NEW_SITE: Site = { kind: 'visiting', contacts: [] };

/** An option cannot hold a `bdi`. These marks keep "72, cours…" in order on a right-to-left page. */
const isolated = (name: string): string => `\u2068${name}\u2069`;

/** Where the chosen site is now, since a colleague may have reordered the list. If it is gone, the first is shown. */
function rankOf(chosen: Site | undefined, sites: Site[]): number {
  if (!chosen) return 0;
  return sites.includes(chosen)
    ? sites.indexOf(chosen)
    : Math.max(0, sureOrigins([chosen], sites).indexOf(0));
}

export function HoursForm({
  editable,
  accountId,
}: {
  editable: Editable<'institution'>;
  accountId: string;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const { id, needsReview, submission, waiting } = editable;
  const { record } = waiting ?? editable;
  const [unsaved, keep] = useUnsavedSites(accountId, id);
  const [choices, setChoices] = useState<Choices>({});
  const [chosen, setChosen] = useState(() => record.sites.find(isVisitorSite));
  const [lackedHours] = useState(() => !record.sites.some(({ openingHours }) => openingHours));
  const save = useChange(async (changes: UnsavedSites) => saveSites(id, changes, choices));
  const { saved, clashes } = save.data ?? {};

  const stored = unsaved?.sites ?? record.sites;
  const sites = stored.some(isVisitorSite) ? stored : [...stored, NEW_SITE];
  const visited = sites.filter(isVisitorSite);
  const rank = rankOf(chosen, visited);
  const site = visited[rank] ?? NEW_SITE;
  const labelOf = useFieldLabel('institution');
  const findFaults = (): FieldPath[] => faultsOf('institution', { ...record, sites: stored }, record);
  const { form, refusal, passes } = useRefusal(findFaults);
  const usualPart = useRef<HTMLDetailsElement>(null);
  const leadToFault = (): void => {
    const faulty = stored[Number(findFaults()[0]?.[1])];
    if (!faulty) return;
    setChosen(faulty);
    if (usualPart.current && unfinishedHours(faulty, 'readingRoom').grid) usualPart.current.open = true;
  };
  const change = (next: UnsavedSites | undefined): void => {
    save.reset();
    keep(next && sameValue(next.base, next.sites) ? undefined : next);
  };
  const editing = {
    site,
    country: record.country,
    onChange: (next: Site) => {
      const index = sites.indexOf(site);
      const changed = withChangedItem(sites, index, next);
      setChosen(changed[index]);
      change({ base: unsaved?.base ?? record.sites, sites: changed });
    },
  };
  const nameOf = ({ name, street, city, kind }: Site): string =>
    [name, street, city].flatMap((text) => (text ? [showText(text, lang).text] : [])).join(', ') ||
    t(`standards:siteKinds.${kind}`);
  const usual = (
    <details
      ref={usualPart}
      open={lackedHours}
      onInvalid={({ currentTarget }) => (currentTarget.open = true)}
    >
      <summary>{t('page.usual')}</summary>
      <div className="site-editor">
        <UsualHours {...editing} service="readingRoom" />
      </div>
    </details>
  );

  return (
    <form
      className="site-editor"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!passes()) leadToFault();
        else if (unsaved && event.currentTarget.reportValidity())
          save.mutate(unsaved, { onSuccess: (answer) => answer.saved && keep(undefined) });
      }}
    >
      {submission && (
        <p className="site-prompt site-doubt">
          {t(submission.state === 'open' ? 'page.waiting' : 'page.returned')} <bdi>{submission.comment}</bdi>
        </p>
      )}
      <RefusalContext value={refusal}>
        <fieldset ref={form} className="site-group site-editor" disabled={save.isPending}>
          {visited.length > 1 && (
            <SelectField
              label={t('page.site')}
              value={rank}
              onChange={({ target }) => setChosen(visited[Number(target.value)])}
            >
              {visited.map((one, index) => (
                <option key={index} value={index}>
                  {isolated(nameOf(one))}
                </option>
              ))}
            </SelectField>
          )}
          <ProseConfirmation {...editing} prose={hoursProseOf(site, { ...record, sites })} />
          {lackedHours && usual}
          <ComingWeek {...editing} />
          <NoticesEditor {...editing} languages={[lang]} />
          {!lackedHours && usual}
        </fieldset>
      </RefusalContext>
      {clashes && <Clashes clashes={clashes} choices={choices} onChoose={setChoices} />}
      <div className="hours-save">
        {refusal.faults.length > 0 && (
          <p className="failure" role="alert">
            {t('editor:form.invalid', { fields: [...new Set(refusal.faults.map(labelOf))].join(' · ') })}
          </p>
        )}
        <Failure error={save.error} />
        <div role="status">
          {saved ? (
            <p className="success">
              {t(`page.${saved.outcome}`)} <a href={saved.url}>{t('page.see')}</a>
            </p>
          ) : (
            <p className="muted">{unsaved ? t('page.unsaved') : needsReview && t('page.review')}</p>
          )}
        </div>
        <div className="actions">
          <button className="button primary" disabled={!unsaved || save.isPending}>
            {t('page.save')}
          </button>
          {unsaved && (
            <Action disabled={save.isPending} onClick={() => change(undefined)}>
              {t('page.discard')}
            </Action>
          )}
        </div>
      </div>
    </form>
  );
}
