import { RosterRepository } from '../roster/roster.repository';
import { RosterService } from '../roster/roster.service';
import { PastImportController } from '../uploads/past-import.controller';
import { PastImportService } from '../uploads/past-import.service';
import { RunScopeService } from '../uploads/run-scope.service';
import { RunRepository } from '../uploads/run.repository';
import { UploadJobService } from '../uploads/upload-job.service';
import { UploadSheetsService } from '../uploads/upload-sheets.service';
import { UploadController } from '../uploads/upload.controller';
import { UploadRepository } from '../uploads/upload.repository';
import { UploadService } from '../uploads/upload.service';
import { ConfirmationService } from './confirmation.service';
import { ReminderRepository } from './reminder.repository';
import { ReminderService } from './reminder.service';
import { TodoRepository } from './todo.repository';
import { TodoService } from './todo.service';
import { UpkeepController } from './upkeep.controller';

export const UPKEEP_CONTROLLERS = [PastImportController, UploadController, UpkeepController];
export const UPKEEP_PROVIDERS = [
  PastImportService,
  RunRepository,
  RunScopeService,
  UploadJobService,
  UploadRepository,
  UploadService,
  UploadSheetsService,
  ConfirmationService,
  ReminderRepository,
  ReminderService,
  RosterRepository,
  RosterService,
  TodoRepository,
  TodoService,
];
