import { authoritySchema, descriptionSchema, institutionSchema } from '@metroon/model';
import type { RecordKind } from './revision.entity';

const SCHEMAS = {
  institution: institutionSchema,
  description: descriptionSchema,
  authority: authoritySchema,
};

/** The first thing that is wrong with a record, if anything is. */
export function faultOf(kind: RecordKind, record: unknown): string | undefined {
  const [issue] = SCHEMAS[kind].safeParse(record).error?.issues ?? [];
  return issue && `${issue.path.join('.')}: ${issue.message}`;
}
