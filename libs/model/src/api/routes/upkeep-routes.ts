import type { z } from 'zod';
import type { ItemList } from '../account-views';
import type { RecordKind } from '../desk-views';
import type { harvestRequestSchema, sourceInputSchema, SourceView } from '../harvest-views';
import type { LanguageQuery } from '../institution-query';
import type { InstitutionView } from '../institution-views';
import type {
  importListQuerySchema,
  importSettingsSchema,
  PastImport,
  ReminderOutlook,
  ReminderResult,
  TodoPage,
  TodoQuery,
  UndoResult,
  uploadQuerySchema,
  UploadView,
} from '../upkeep-views';
import type { LinkOnly, Sent, Written } from './route-parts';

export interface UpkeepRoutes {
  'POST /desk/uploads': { query: z.infer<typeof uploadQuerySchema>; body: Blob; answer: UploadView };
  'GET /desk/uploads/:id': { answer: UploadView };
  'POST /desk/uploads/:id/preview': { body: Sent<typeof importSettingsSchema>; answer: UploadView };
  'POST /desk/uploads/:id/run': { body: Sent<typeof importSettingsSchema>; answer: UploadView };
  'GET /desk/uploads/:id/problems.csv': LinkOnly & { query: Written<LanguageQuery> };
  'GET /desk/imports': {
    query: Written<z.infer<typeof importListQuerySchema>>;
    answer: ItemList<PastImport>;
  };
  'POST /desk/imports/:id/undo': { params: Pick<PastImport, 'id'>; answer: UndoResult };

  'GET /desk/sources': { answer: ItemList<SourceView> };
  'POST /desk/sources': { body: Sent<typeof sourceInputSchema>; answer: SourceView };
  'GET /desk/sources/:id': { answer: SourceView };
  'PUT /desk/sources/:id': { body: Sent<typeof sourceInputSchema>; answer: SourceView };
  'DELETE /desk/sources/:id': { answer: undefined };
  'POST /desk/sources/:id/run': { body: Sent<typeof harvestRequestSchema>; answer: SourceView };

  'GET /desk/sample': { answer: Record<RecordKind, number> };
  'DELETE /desk/sample': { answer: undefined };

  'GET /desk/todo': { query: Written<TodoQuery>; answer: TodoPage };
  'GET /desk/reminders': { answer: ReminderOutlook };
  'POST /desk/reminders': { answer: ReminderResult };
  'GET /confirmations/:token': { answer: InstitutionView };
  'POST /confirmations/:token': { answer: undefined };
}
