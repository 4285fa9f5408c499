import { withChangedItem, type Notice } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { dateName, isPlannable, DATE_FIELD_RANGE, today } from '../../desk/calendar-dates';
import { Action, CheckedField, Group, Remove } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { withNewNotice, withNotices } from './site-schedule';
import { TextFields } from './text-fields';
import { useWorkingCopy } from './use-working-copy';

/** A closure with no first day lasts one day. A notice with none is shown from now on. */
const daysOf = ({ closed, from, to }: Notice): { from: string; to: string } => ({
  from: from ?? (closed ? to : ''),
  to,
});

function NoticeFields({
  notice,
  languages,
  onChange,
}: {
  notice: Notice;
  languages: string[];
  onChange: (notice: Notice | undefined) => void;
}): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { lang } = usePage();
  const [days, keep] = useWorkingCopy(daysOf(notice), (stored) => stored);
  const isSound = ({ from, to }: typeof days): boolean =>
    isPlannable(to) && from <= to && (isPlannable(from) || (!from && !notice.closed));
  const change = (next: typeof days): void => {
    keep(next, isSound(next) ? next : daysOf(notice));
    if (isSound(next)) onChange({ ...notice, from: next.from || undefined, to: next.to });
  };
  const changeFirst = (from: string): void => {
    const drawsLast =
      isPlannable(from) && (from > days.to || (notice.closed && daysOf(notice).from === days.to));
    change({ from, to: drawsLast ? from : days.to });
  };
  const kind = t(notice.closed ? 'notices.closure' : 'notices.notice');
  return (
    <div className="panel stack" role="group" aria-label={kind}>
      <div className="site-heading">
        <strong>{kind}</strong>
        {notice.to < today() && <span className="tag tag-plain">{t('notices.past')}</span>}
        <Remove what={`${kind}, ${dateName(notice.to, lang)}`} onClick={() => onChange(undefined)} />
      </div>
      <div className="site-row">
        <InputField
          type="date"
          {...DATE_FIELD_RANGE}
          label={t('form.firstDay')}
          value={days.from}
          onChange={({ target }) => changeFirst(target.value)}
        />
        <CheckedField
          type="date"
          {...DATE_FIELD_RANGE}
          label={t('form.lastDay')}
          value={days.to}
          fault={isSound(days) ? undefined : t('notices.badDays')}
          onChange={({ target }) => change({ ...days, to: target.value })}
        />
      </div>
      <TextFields
        label={t(notice.closed ? 'notices.reason' : 'notices.text')}
        text={notice.text}
        required={!notice.closed}
        languages={languages}
        onChange={(text) => onChange({ ...notice, text })}
      />
    </div>
  );
}

export function NoticesEditor({ site, languages, onChange }: Omit<SiteEditorProps, 'country'>): ReactElement {
  const { t } = useTranslation('siteEditor');
  const { notices = [] } = site;
  const change = (next: Notice[]): void => onChange(withNotices(site, next));
  const add = (closed: boolean): void =>
    onChange(withNewNotice(site, { closed, from: today(), to: today() }));
  return (
    <Group legend={t('notices.title')} help={t('notices.help')}>
      {notices.map((notice, index) => (
        <NoticeFields
          key={index}
          notice={notice}
          languages={languages}
          onChange={(next) =>
            change(next ? withChangedItem(notices, index, next) : notices.toSpliced(index, 1))
          }
        />
      ))}
      <div className="actions">
        <Action onClick={() => add(true)}>{t('notices.addClosure')}</Action>
        <Action onClick={() => add(false)}>{t('notices.addNotice')}</Action>
      </div>
    </Group>
  );
}
