import { InstitutionsModule } from '@metroon/catalogue';
import { AccessModule, AccountsModule } from '@metroon/identity';
import { MailModule } from '@metroon/platform';
import { SavingModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { RosterModule } from '../roster/roster.module';
import { ConfirmationService } from './confirmation.service';
import { DependantsService } from './dependants.service';
import { DueRemindersService } from './due-reminders.service';
import { ReminderOutlookService } from './reminder-outlook.service';
import { ReminderEntity } from './reminder.entity';
import { ReminderRepository } from './reminder.repository';
import { ReminderService } from './reminder.service';
import { TodoRepository } from './todo.repository';
import { TodoService } from './todo.service';
import { UpkeepController } from './upkeep.controller';

@Module({
  imports: [
    TypeOrmModule.forFeature([ReminderEntity]),
    MailModule,
    SavingModule,
    AccessModule,
    AccountsModule,
    InstitutionsModule,
    RosterModule,
  ],
  controllers: [UpkeepController],
  providers: [
    ConfirmationService,
    DependantsService,
    DueRemindersService,
    ReminderOutlookService,
    ReminderRepository,
    ReminderService,
    TodoRepository,
    TodoService,
  ],
  exports: [DependantsService],
})
export class UpkeepModule {}
