import { searchPath, type DirectoryContent } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { Joined, Shown } from '../page/shown';
import { PrintedDocument } from '../share/printed-document';
import { Entry } from './directory-entry';

/** `selection` says in words what was searched for. */
export function PrintedDirectory({
  content,
  selection,
}: {
  content: DirectoryContent;
  selection: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const { lang, query } = usePage();
  const { total, countries, countryNames, date } = content;
  const search = new URLSearchParams(query);
  search.delete('part');
  const title = (
    <>
      <h1>{t('frame.tagline')}</h1>
      <p className="printed-subtitle">{selection}</p>
      <p>{t('results.total', { count: total })}</p>
    </>
  );
  return (
    <PrintedDocument
      printed={content}
      title={title}
      source={searchPath(lang) + (search.size > 0 ? `?${search}` : '')}
    >
      <div className="printed-columns">
        {countries.map(({ country, towns }) => (
          <section key={country?.value ?? ''}>
            <h2>{country ? <Shown text={country.label} /> : t('print.noCountry')}</h2>

            {towns.map(({ name, region, entries }, index) => (
              <section key={index}>
                <h3>
                  <Joined
                    parts={[
                      name ? <Shown text={name} /> : t('print.noTown'),
                      region && <Shown text={region} />,
                    ]}
                  />
                </h3>
                {entries.map((entry) => (
                  <Entry
                    key={entry.id}
                    entry={entry}
                    under={country?.value}
                    countryNames={countryNames}
                    date={date}
                  />
                ))}
              </section>
            ))}
          </section>
        ))}
      </div>
    </PrintedDocument>
  );
}
