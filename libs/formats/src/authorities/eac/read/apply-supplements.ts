import { authoritySchema, type AuthorityDraft } from '@metroon/model';
import type { z } from 'zod';
import type { Remarks } from '../../../remarks';
import { named, type XmlElement } from '../../../xml/xml-tree';
import { OWN_TYPES, supplemented } from '../eac-supplement';
import { rawText } from './eac-markup';

const FIELDS = new Map<string, z.ZodType>(
  Object.entries(authoritySchema.partial({ identifier: true }).shape),
);

export const isSupplement = ({ attributes }: XmlElement): boolean =>
  attributes.localType?.startsWith(`${OWN_TYPES}:`) ?? false;

/** Each supplement overrides the field that it names. Those that would spoil their field are left aside, with a warning. */
export function withSupplements(
  read: AuthorityDraft,
  control: XmlElement | undefined,
  remarks: Remarks,
): AuthorityDraft {
  const supplements = named(control, 'localControl').filter(isSupplement);
  const byField = Map.groupBy(supplements, ({ attributes }) => attributes.localType?.split(/[/@]/)[1] ?? '');
  const record: Record<string, unknown> = {};
  for (const [field, elements] of byField) {
    const terms = elements.map((element) => ({
      localType: element.attributes.localType ?? '',
      term: rawText(named(element, 'term')[0]),
    }));
    try {
      const schema = FIELDS.get(field);
      if (schema) record[field] = schema.parse(Reflect.get(supplemented(read, terms), field));
    } catch {
      remarks.warn('schemaFault', { element: 'localControl' }, elements[0] ?? {});
    }
  }
  return { ...read, ...record };
}
