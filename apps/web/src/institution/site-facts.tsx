import { ACCESSIBILITY_FACTS, REQUIREMENTS, SERVICE_FACTS, type Site } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined } from '../page/shown';
import { languageLines } from '../record/control-lines';
import { Fact } from '../record/facts';
import { Prose, useShow } from '../record/record-text';

function Checks({
  items,
}: {
  items: ({ sign: 'todo' | 'yes' | 'no'; text: ReactNode } | false)[];
}): ReactElement {
  return (
    <ul className="checks">
      {items.map(
        (item, index) =>
          item && (
            <li key={index} className={`check-${item.sign}`}>
              {item.text}
            </li>
          ),
      )}
    </ul>
  );
}

/** What to arrange and bring, and what there is. A fact that is not stated is never shown as a no. */
export function SiteFacts({ site }: { site: Site }): ReactElement {
  const { t } = useTranslation();
  const { lang } = usePage();
  const show = useShow();
  const {
    facts = {},
    bookingNoticeDays,
    bookingUrl,
    minimumAge,
    seats,
    staffLanguages = [],
    directions,
    publicTransport,
  } = site;
  const label = (key: string): string => t(`standards:facts.${key}`);
  const booking = [
    bookingNoticeDays ? t('visit.noticeDays', { number: bookingNoticeDays }) : '',
    bookingUrl && <a href={bookingUrl}>{t('visit.book')}</a>,
  ];
  const required = [
    ...REQUIREMENTS.map((key) => {
      const parts = [
        facts[key] !== undefined && label(facts[key] ? key : `no-${key}`),
        ...(key === 'booking' ? booking : []),
      ];
      return (
        parts.some(Boolean) && {
          sign: facts[key] === false ? ('yes' as const) : ('todo' as const),
          text: <Joined parts={parts} />,
        }
      );
    }),
    minimumAge !== undefined &&
      (minimumAge > 0
        ? {
            sign: 'todo' as const,
            text: <Joined parts={[label('minimumAge'), t('results.number', { number: minimumAge })]} />,
          }
        : { sign: 'yes' as const, text: label('no-minimumAge') }),
  ];
  const offered = [...ACCESSIBILITY_FACTS, ...SERVICE_FACTS].map((key) => {
    const sign = facts[key] ? ('yes' as const) : ('no' as const);
    return (
      facts[key] !== undefined && {
        sign,
        text: (
          <>
            <span className={facts[key] ? 'visually-hidden' : undefined}>{t(`visit.${sign}`)} </span>
            {label(key)}
          </>
        ),
      }
    );
  });
  const unstated = [
    ...REQUIREMENTS.map((key) => facts[key] === undefined && t(`visit.topics.${key}`)),
    ...ACCESSIBILITY_FACTS.map((key) => facts[key] === undefined && label(key)),
  ].filter(Boolean);
  return (
    <dl>
      <Fact label={t('visit.checklist')} values={[required.some(Boolean) && <Checks items={required} />]} />
      <Fact label={t('visit.facilities')} values={[offered.some(Boolean) && <Checks items={offered} />]} />
      <Fact label={label('seats')} values={[seats !== undefined && t('results.number', { number: seats })]} />
      <Fact label={t('visit.staffLanguages')} values={languageLines(staffLanguages, [], lang)} />
      <Fact
        label={t('visit.notStated')}
        values={[
          site.facts && unstated.length > 0 && (
            <span className="muted">
              <Joined parts={unstated} />
            </span>
          ),
        ]}
      />
      <Fact
        label={t('visit.publicTransport')}
        values={[publicTransport && <Prose text={show(publicTransport)} />]}
      />
      <Fact label={t('visit.directions')} values={[directions && <Prose text={show(directions)} />]} />
    </dl>
  );
}
