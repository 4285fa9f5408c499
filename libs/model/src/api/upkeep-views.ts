import type { ShownText } from '@metroon/language';
import { z } from 'zod';
import type { FieldChange } from '../editing/field-changes';
import { countryCodeSchema, languageTagSchema } from '../text-schema';
import type { ItemList } from './account-views';
import type { RecordKind } from './desk-views';
import type { InstitutionView } from './institution-views';
import type { Delivery } from './job-views';

export const TODO_LISTS = [
  'incomplete',
  'fonds',
  'creators',
  'pins',
  'hours',
  'translations',
  'unconfirmed',
] as const;

const words = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .regex(/^\P{Cc}*$/u);
const cursor = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1)
  .default(0);

export const uploadQuerySchema = z.object({ name: words(255) });
export const importSettingsSchema = z.object({
  lang: languageTagSchema.optional(),
  country: countryCodeSchema.optional(),
  holder: words(200).optional(),
  draft: z.boolean().optional(),
  source: words(200).optional(),
  encoding: words(40).optional(),
  publishInternal: z.boolean().optional(),
  columns: z
    .array(
      z.object({
        header: z.string().max(1000),
        field: z.string().max(60),
        lang: languageTagSchema.optional(),
      }),
    )
    .max(1000)
    .optional(),
});
export const importListQuerySchema = z.object({ cursor });
export const importAddressSchema = z.object({ id: cursor.unwrap() });
export const todoQuerySchema = z.object({
  list: z.enum(TODO_LISTS).optional().meta({ description: 'By default the first that is not empty.' }),
  cursor,
});
export const reminderPreviewQuerySchema = z.object({ cursor });
export const reminderSendingSchema = z.object({
  digest: z.string().max(100).optional().meta({
    description:
      'That of a preview. If the recipients have changed since, nothing is sent and the answer is 412.',
  }),
});
export const confirmationSchema = z.object({
  hours: z.stringbool().optional().meta({
    description:
      'Whether hours that were read from prose are confirmed too. By default, only through a link.',
  }),
  version: z.coerce.number().int().optional().meta({
    description: 'The published version that was checked. If there is a later one, the answer is 412.',
  }),
});

export type Confirmation = z.infer<typeof confirmationSchema>;
export type ImportSettings = z.infer<typeof importSettingsSchema>;
export type TodoQuery = z.infer<typeof todoQuerySchema>;
export type TodoList = (typeof TODO_LISTS)[number];
export type UploadState = 'uploaded' | 'previewing' | 'previewed' | 'importing' | 'imported' | 'failed';

export interface NamedRecord {
  kind: RecordKind;
  id: string;
  name: ShownText;
}

export interface UploadColumn {
  header: string;
  example: string;
  /** Absent for a column that is left over. */
  field?: string;
  lang?: string;
}

export interface ImportedRecord extends NamedRecord {
  outcome: 'created' | 'updated' | 'removed';
  changes: FieldChange[];
}

export interface ImportProblem {
  severity: 'warning' | 'error';
  place: string;
  message: string;
}

/** What an import did, or would do. Its two lists hold only their first items. */
export interface UploadReport {
  counts: Record<RecordKind, Record<'created' | 'updated' | 'unchanged' | 'rejected', number>>;
  columns: UploadColumn[];
  problems: Omit<ItemList<ImportProblem>, 'next'>;
  records: Omit<ItemList<ImportedRecord>, 'next'>;
}

export interface UploadView {
  id: string;
  name: string;
  state: UploadState;
  settings: ImportSettings;
  progress: { file: string; done: number; total: number } | null;
  report: UploadReport | null;
  /** What a column can be read as, each with its usual header in the reader's language. */
  fields: Record<string, string>;
}

export interface PastImport {
  id: number;
  startedAt: string;
  files: string[];
  author: string;
  created: number;
  changed: number;
  undone: boolean;
}

/** `edited`: someone changed it after the import. `needed`: a record that stays refers to it. */
export interface KeptRecord extends NamedRecord {
  reason: 'edited' | 'needed';
}

export interface UndoResult {
  removed: number;
  restored: number;
  kept: KeptRecord[];
}

/** Who depends on institutions that are about to leave the directory. */
export interface Dependants {
  archivists: { email: string; institution: ShownText }[];
  /** How many of the institutions have a reminder link that still works. */
  reminders: number;
}

export interface UndoPreview extends Pick<UndoResult, 'removed' | 'restored'> {
  dependants: Dependants;
}

export interface TodoItem extends NamedRecord {
  /** What is to be done, in the reader's language. */
  notes: string[];
}

export interface TodoPage extends ItemList<TodoItem> {
  list: TodoList;
  counts: Record<TodoList, number>;
}

export interface ReminderOutlook {
  due: number;
  /** The mails of the last 30 days. */
  mails: Record<Delivery['state'], number>;
  /** The latest of those that failed. */
  failures: (Delivery & Pick<NamedRecord, 'id' | 'name'>)[];
}

/** The items are the institutions that are due. One with no `addresses` gets a link to pass on. */
export interface ReminderPreview extends ItemList<
  Pick<NamedRecord, 'id' | 'name'> & { addresses: string[] }
> {
  mails: number;
  unmailed: number;
  /** The first mail in each language, without its link. */
  texts: { lang: string; subject: string; body: string }[];
  digest: string;
}

/** `wasMerged`: the link was made for an entry that has since been merged into this one. */
export type EntryToConfirm = InstitutionView & { wasMerged?: true };

/** `mailed` counts the institutions whose mails were queued. `csv` holds the links that could not be mailed, for the registrar to pass on. */
export interface ReminderResult {
  mailed: number;
  unmailed: number;
  csv: string | null;
}
