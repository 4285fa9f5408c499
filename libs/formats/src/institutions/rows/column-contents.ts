import type { ReadOptions } from '../../reading';
import type { Row } from '../../table/table';
import { findCountry } from '@metroon/places';
import { OVERRIDE_RANK, type Column } from './column-mapping';
import type { Field } from './fields';

/** Decides from their cells what the columns with ambiguous headers hold. */
export function refineColumns(columns: Column[], rows: Row[], options: ReadOptions): Column[] {
  const has = (field: Field): boolean => columns.some((column) => column.field === field);
  const share = ({ index }: Column, test: (value: string) => boolean): number => {
    const values = new Set(rows.map(({ cells }) => cells[index] ?? ''));
    const filled = [...values].filter((value) => !options.lexicon.isPlaceholder(value));
    return filled.filter(test).length / Math.max(1, filled.length);
  };

  function settle(column: Column): Field | undefined {
    const { field, header } = column;
    // An "ID" that is no row number is the institution's identifier, when nothing else is.
    if (field === 'key' && /^id$/i.test(header) && !has('identifier') && !has('isil')) {
      return share(column, (value) => /^(\d+|https?:.*|\w+\/\d+)$/.test(value)) < 0.5 ? 'identifier' : field;
    }
    // A file with counties or departments and nothing above them has those as its regions.
    if (field === 'district' && !has('region')) return 'region';
    // "Language" is the language of the row unless AtoM's `culture` says that, or it lists several.
    if (field === 'languages' && !has('culture'))
      return share(column, (v) => /[|,;]/.test(v)) > 0 ? field : 'culture';
    // "Stato", "État" and "Land" are a country in some files and a part of one in others.
    if (
      field === 'region' &&
      !has('country') &&
      share(column, (v) => v.length > 2 && !!findCountry(v)) > 0.8
    ) {
      return 'country';
    }
    if (field === 'country' && share(column, (value) => !findCountry(value)) > 0.8 && !has('region')) {
      return share(column, (value) => options.gazetteer.isRegionAnywhere(value)) > 0.3 ? 'region' : field;
    }
    // "Internet" is a web address in one list and a yes or no in the next. "Disabled access" is prose or a yes or no.
    const isAnswer = (value: string): boolean => options.lexicon.meaning('answers', value) !== undefined;
    if (field === 'internet' && share(column, (value) => value.includes('.')) > 0.5) return 'website';
    if (field === 'accessibility' && !has('stepFree') && share(column, isAnswer) === 1) return 'stepFree';
    if (
      field === 'notices' &&
      column.rank >= 0 &&
      share(column, (value) => !/^\d{1,4}[-./]/.test(value)) === 1
    )
      return undefined;
    // A "category" column full of place names is a website's navigation, and not the type of institution.
    if (field === 'types' && column.rank > 0) {
      const isPlace = (value: string): boolean =>
        !options.lexicon.meaning('types', value) && options.gazetteer.isRegionAnywhere(value);
      return share(column, isPlace) > 0.5 ? undefined : field;
    }
    return field;
  }

  return columns.map((column) =>
    column.rank === OVERRIDE_RANK ? column : { ...column, field: settle(column) },
  );
}
