import { originalOf, UNDETERMINED } from '@metroon/language';
import { headingOf } from '@metroon/model';
import { SHAPES, type Value } from '../../values/columns';
import { exportedValues, type ExportedInstitution } from '../../values/fingerprint';
import { headerOf, joinItems, markOf, type DirectoryRow } from '../layout';

const slotOf = ({ site, column, item }: Value): string => `${site} ${column} ${item}`;

function cellsOf(values: Value[], culture: string): DirectoryRow {
  const row: DirectoryRow = {};
  for (const [column, own] of Map.groupBy(values, (value) => value.column)) {
    const items: string[] = [];
    for (const { item, text } of own) items[item] = text;
    row[headerOf(column)] = SHAPES[column].isList ? joinItems(items) : (items[0] ?? '');
  }
  const mark = (header: string, test: (value: Value) => boolean | undefined): void => {
    const marked = values.filter(test).map(({ column, item }) => markOf(column, item));
    if (marked.length > 0) row[header] = marked.join('|');
  };
  mark('originalTexts', ({ original }) => original);
  mark('outdatedTexts', ({ outdated }) => outdated);
  mark('languageUnknown', ({ lang = culture }) => lang !== culture);
  return row;
}

/** A row for each site in each of its languages. The rows of the first site also describe the institution. */
export function toRows(institution: ExportedInstitution): DirectoryRow[] {
  const { id, record } = institution;
  const heading = headingOf(record);
  const main = originalOf(heading).lang;
  const values = exportedValues(institution);
  const inMain = new Set(values.filter(({ lang }) => lang === main).map(slotOf));
  const cultureOf = (value: Value): string =>
    value.lang === undefined || (value.lang === UNDETERMINED && !inMain.has(slotOf(value)))
      ? main
      : value.lang;

  const sites = Map.groupBy(values, ({ site }) => Math.max(site, 1));
  return [...sites].flatMap(([site, ofSite]) =>
    [...Map.groupBy(ofSite, cultureOf)]
      .sort(([a], [b]) => Number(b === main) - Number(a === main) || (a < b ? -1 : 1))
      .map(([culture, own]): DirectoryRow => {
        const name = heading.texts[culture];
        return {
          legacyId: id,
          identifier: record.identifier,
          ...(name && { authorizedFormOfName: name }),
          culture,
          ...(record.sites.length > 0 && { site: String(site) }),
          ...cellsOf(own, culture),
        };
      }),
  );
}
