import type { z } from 'zod';
import type { ItemList } from '../account-views';
import type { harvestRequestSchema, sourceInputSchema, SourceView } from '../harvest-views';
import type { LanguageQuery } from '../institution-query';
import type {
  Confirmation,
  Dependants,
  EntryToConfirm,
  importListQuerySchema,
  importSettingsSchema,
  PastImport,
  ReminderOutlook,
  ReminderPreview,
  ReminderResult,
  TodoPage,
  TodoQuery,
  UndoPreview,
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
  'GET /desk/imports/:id/undo': { params: Pick<PastImport, 'id'>; answer: UndoPreview };
  'POST /desk/imports/:id/undo': { params: Pick<PastImport, 'id'>; answer: UndoResult };

  'GET /desk/sources': { answer: ItemList<SourceView> };
  'POST /desk/sources': { body: Sent<typeof sourceInputSchema>; answer: SourceView };
  'GET /desk/sources/:id': { answer: SourceView };
  'PUT /desk/sources/:id': { body: Sent<typeof sourceInputSchema>; answer: SourceView };
  'DELETE /desk/sources/:id': { answer: undefined };
  'POST /desk/sources/:id/run': { body: Sent<typeof harvestRequestSchema>; answer: SourceView };

  'GET /desk/todo': { query: Written<TodoQuery>; answer: TodoPage };
  'GET /desk/reminders': { answer: ReminderOutlook };
  'GET /desk/reminders/preview': { query: { cursor: number }; answer: ReminderPreview };
  'POST /desk/reminders': { query: Pick<ReminderPreview, 'digest'>; answer: ReminderResult };
  'GET /confirmations/:token': { answer: EntryToConfirm };
  'POST /confirmations/:token': { query: Confirmation; answer: undefined };
  'POST /desk/institutions/:id/confirmation': { query: Confirmation; answer: undefined };
  'GET /desk/institutions/:id/dependants': { answer: Dependants };
}
