import { withChangedItem, type Notice } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';
import { usePage } from '../../page/page-context';
import { dateName, isPlannable, DATE_FIELD_RANGE, today } from '../../desk/calendar-dates';
import { Action, CheckedField, Group, Remove } from './form-parts';
import type { SiteEditorProps } from './site-editor-props';
import { isSoundNotice, withNewNotice, withNotices } from './site-schedule';
import { TextFields } from './text-fields';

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
  const days = daysOf(notice);
  const isSound = isSoundNotice(notice);
  // While its first day is half typed, a notice of one day is still taken to be one.
  const [wasOneDay, setOneDay] = useState(false);
  const changeFirst = (from: string): void => {
    const isOneDay = isPlannable(days.from) ? days.from === days.to : wasOneDay;
    // A last day that someone has chosen is never replaced. If it lies before the first, the form is refused.
    const followsFirst = days.to === '' || (isOneDay && (notice.closed || from > days.to));
    const movesLast = isPlannable(from) && followsFirst;
    const isLeftOut = from === '' && !notice.closed;
    setOneDay(isOneDay);
    onChange({ ...notice, from: isLeftOut ? undefined : from, to: movesLast ? from : days.to });
  };
  const changeLast = (to: string): void =>
    onChange({ ...notice, from: notice.closed ? days.from : notice.from, to });
  const kind = t(notice.closed ? 'notices.closure' : 'notices.notice');
  return (
    <div className="panel stack" role="group" aria-label={kind}>
      <div className="site-heading">
        <strong>{kind}</strong>
        {isSound && notice.to < today() && <span className="tag tag-plain">{t('notices.past')}</span>}
        <Remove
          what={isSound ? `${kind}, ${dateName(notice.to, lang)}` : kind}
          onClick={() => onChange(undefined)}
        />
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
          fault={isSound ? undefined : t('notices.badDays')}
          onChange={({ target }) => changeLast(target.value)}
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
