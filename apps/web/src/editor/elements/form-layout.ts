import type { Part } from '../fields/parts';
import { ProseField } from '../fields/text-field';

interface TableEntry {
  number: string;
  key: string;
  area: string;
  mandatory?: true;
  essential?: true;
}

/**
 * An element of the form, with the fields that hold it. One without a number is ours, and not the
 * standard's.
 */
export interface FormElement<Content = Record<string, unknown>> {
  key: string;
  number?: string;
  label: string;
  area: string;
  essential?: boolean;
  parts: Part<Content>[];
}

/**
 * Every element that is not prose must list its fields. An empty list means that another element's fields
 * cover it.
 */
export type PartsByElement<Entry extends TableEntry, Content> = Record<
  Exclude<Entry, { prose: unknown }>['key'],
  Part<Content>[]
> &
  Partial<Record<Entry['key'], Part<Content>[]>>;

/** The form of one standard. `own` are the fields that it has no element for. */
export function formLayout<Entry extends TableEntry, Content>(
  standard: string,
  table: readonly Entry[],
  parts: PartsByElement<Entry, Content>,
  own: Omit<FormElement<Content>, 'label'>[],
): FormElement[] {
  const elements = table.map(({ key, number, area, mandatory, essential }) => ({
    key,
    number,
    area,
    label: `standards:${standard}.${key}`,
    essential: mandatory ?? essential,
    parts: parts[key as Entry['key']] ?? [[key, ProseField]],
  }));
  return [...elements, ...own.map((one) => ({ ...one, label: `editor:fields.${one.key}` }))].filter(
    (element) => element.parts.length > 0,
  ) as unknown as FormElement[];
}
