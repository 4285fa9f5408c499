import type { RecordKind } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** Its name in the API, the key of what it is good for, and its standard, which no language translates. */
type Format = [name: string, purpose: string, standard: string];

const OF_ANY_RECORD: Format[] = [
  ['atom-csv', 'atom', 'CSV, ZIP'],
  ['jsonld', 'web', 'schema.org'],
  ['rico-turtle', 'graph', 'RiC-O, Turtle'],
  ['rico-jsonld', 'graphForWeb', 'RiC-O, JSON-LD'],
];
/** Those that most people want come first. */
const FORMATS: Record<RecordKind, Format[]> = {
  institution: [
    ['xlsx', 'xlsx', 'XLSX'],
    ['csv', 'csv', 'CSV'],
    ['geojson', 'geojson', 'GeoJSON'],
    ['eag', 'archival', 'EAG 2012'],
    ...OF_ANY_RECORD,
  ],
  description: [['ead2002', 'archival', 'EAD 2002'], ['ead3', 'newerArchival', 'EAD3'], ...OF_ANY_RECORD],
  authority: [
    ['eac2010', 'archival', 'EAC-CPF 2010'],
    ['eac2', 'newerArchival', 'EAC-CPF 2.0'],
    ...OF_ANY_RECORD,
  ],
};

interface Props {
  kind: RecordKind;
  exportUrl: (format: string) => string;
  /** Says what the files hold. */
  scope?: string;
  printUrl?: string;
  /** The line to embed. */
  children?: ReactNode;
}

/** A folded menu to export, print or embed a record or a search. */
export function ShareMenu({ kind, exportUrl, scope, printUrl, children }: Props): ReactElement {
  const { t } = useTranslation();
  const without = printUrl ? 'share.titleWithPrinting' : 'share.title';
  const withEmbedding = printUrl ? 'share.titleWithBoth' : 'share.titleWithEmbedding';
  return (
    <details className="share screen-only">
      <summary>{t(children ? withEmbedding : without)}</summary>
      {scope && <p className="muted">{scope}</p>}
      <ul>
        {printUrl && (
          <li>
            <a href={printUrl} rel="nofollow">
              {t(kind === 'institution' ? 'share.printDirectory' : 'share.printFindingAid')}
            </a>
          </li>
        )}
        {FORMATS[kind].map(([format, purpose, standard]) => (
          <li key={format}>
            <a href={exportUrl(format)} rel="nofollow">
              <span>{t(`share.formats.${purpose}`)}</span> <bdi className="muted">{standard}</bdi>
            </a>
          </li>
        ))}
      </ul>
      {children}
    </details>
  );
}
