import type { Sheet } from '@metroon/formats';
import type { Translate } from '@metroon/locales';
import { sameValue } from '@metroon/model';
import type { FileProblem } from './upload.entity';

export function placeOf({ file, sheet, line, feature }: FileProblem): string {
  return [file, sheet, line, feature && `#${feature}`].filter((part) => part !== undefined).join(':');
}

/** The messages that name an option of the command line, and the label of the page's control for it. */
const CONTROLS: Record<string, [option: string, label: string]> = {
  ambiguousEncoding: ['--encoding', 'upkeep:options.encoding'],
  codePage: ['--encoding', 'upkeep:options.encoding'],
  countryInferred: ['--country', 'web:facets.country'],
  internal: ['--publish-internal', 'upkeep:options.publishInternal'],
  languageInferred: ['--lang', 'upkeep:defaults.lang'],
  noHolder: ['--holder', 'upkeep:defaults.holder'],
  noNameColumn: ["--column 'Header=name'", 'upkeep:columns.title'],
  noSuchColumn: ['--column', 'upkeep:columns.title'],
  unknownHolder: ['--holder', 'upkeep:defaults.holder'],
};

export function messageOf(problem: FileProblem, translate: Translate): string {
  // The command line names the other institution, which may be someone else's draft.
  const key = problem.key === 'import.identifierTaken' ? 'upkeep:problems.identifierTaken' : problem.key;
  const message = translate({ ...problem, key });
  const control = CONTROLS[key.replace('import.', '')];
  if (!control) return message;
  const [option, label] = control;
  return message.replace(option, () =>
    translate({ key: 'upkeep:problems.control', values: { label: translate({ key: label }) } }),
  );
}

/** Each problem beside the cells of its row. The header is repeated where the table changes. */
export function problemRows(
  problems: FileProblem[],
  sheets: Map<string, Sheet[]>,
  translate: Translate,
): string[][] {
  const labels = ['place', 'severity', 'message'].map((key) => translate({ key: `upkeep:problems.${key}` }));
  const rows: string[][] = [];
  let lastHeaders: string[] | undefined;
  for (const [file, inFile] of Map.groupBy(problems, (problem) => problem.file)) {
    const tables = sheets.get(file) ?? [];
    const cells = new Map(
      tables.flatMap((table) => table.rows).map(({ at, cells }) => [`${at.sheet}:${at.line}`, cells]),
    );
    for (const problem of inFile) {
      const { headers = [] } = tables.find(({ sheet }) => sheet === problem.sheet) ?? tables[0] ?? {};
      if (!sameValue(headers, lastHeaders)) rows.push([...labels, ...headers]);
      lastHeaders = headers;
      rows.push([
        placeOf(problem),
        translate({ key: `upkeep:problems.${problem.severity}` }),
        messageOf(problem, translate),
        ...(cells.get(`${problem.sheet}:${problem.line}`) ?? headers.map(() => '')),
      ]);
    }
  }
  return rows.length > 0 ? rows : [labels];
}
