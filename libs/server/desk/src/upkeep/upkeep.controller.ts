import {
  confirmationSchema,
  reminderPreviewQuerySchema,
  reminderSendingSchema,
  todoQuerySchema,
  type AnswerOf,
  type Confirmation,
  type TodoQuery,
} from '@metroon/model';
import { Allow, CurrentActor, CurrentReader, type Actor, type Reader } from '@metroon/platform';
import { Controller, Get, Header, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { ConfirmationService } from './confirmation.service';
import { DependantsService } from './dependants.service';
import { ReminderOutlookService } from './reminder-outlook.service';
import { ReminderService } from './reminder.service';
import { TodoService } from './todo.service';

@ApiTags('Upkeep')
@Controller('api/v1')
export class UpkeepController {
  constructor(
    private readonly todo: TodoService,
    private readonly reminders: ReminderService,
    private readonly outlooks: ReminderOutlookService,
    private readonly dependants: DependantsService,
    private readonly confirmations: ConfirmationService,
  ) {}

  @Get('desk/todo')
  @Allow('archivist')
  @ApiOperation({ summary: 'A page of one to-do list, with the length of each' })
  list(
    @CurrentActor() actor: Actor,
    @Query({ schema: todoQuerySchema }) query: TodoQuery,
  ): Promise<AnswerOf<'GET /desk/todo'>> {
    return this.todo.get(actor, query);
  }

  @Get('desk/reminders')
  @Allow('registrar')
  @ApiOperation({ summary: 'How many institutions are due for a reminder, and what became of recent ones' })
  outlook(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/reminders'>> {
    return this.outlooks.get(actor);
  }

  @Get('desk/reminders/preview')
  @Allow('registrar')
  @ApiOperation({ summary: 'Who would get a reminder, and its text' })
  preview(
    @CurrentActor() actor: Actor,
    @Query({ schema: reminderPreviewQuerySchema }) { cursor }: { cursor: number },
  ): Promise<AnswerOf<'GET /desk/reminders/preview'>> {
    return this.reminders.preview(actor, cursor);
  }

  @Post('desk/reminders')
  @HttpCode(200)
  @Allow('registrar')
  @ApiOperation({ summary: 'Remind every institution that is due' })
  remind(
    @CurrentActor() actor: Actor,
    @Query({ schema: reminderSendingSchema }) { digest }: { digest?: string },
  ): Promise<AnswerOf<'POST /desk/reminders'>> {
    return this.reminders.send(actor, digest);
  }

  @Get('confirmations/:token')
  @Allow('public')
  @Header('cache-control', 'no-store')
  @ApiOperation({ summary: "The entry that a reminder's link is for" })
  entry(
    @CurrentReader() reader: Reader,
    @Param('token') token: string,
  ): Promise<AnswerOf<'GET /confirmations/:token'>> {
    return this.confirmations.getByLink(reader, token);
  }

  @Post('confirmations/:token')
  @HttpCode(204)
  @Allow('public')
  @ApiOperation({ summary: 'Confirm the published entry' })
  confirm(
    @Param('token') token: string,
    @Query({ schema: confirmationSchema }) confirmation: Confirmation,
  ): Promise<void> {
    return this.confirmations.confirmByLink(token, confirmation);
  }

  @Post('desk/institutions/:id/confirmation')
  @HttpCode(204)
  @Allow('archivist')
  @ApiOperation({ summary: 'Confirm that a published entry is still correct' })
  confirmAtDesk(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Query({ schema: confirmationSchema }) confirmation: Confirmation,
  ): Promise<void> {
    return this.confirmations.confirmAtDesk(actor, id, confirmation);
  }

  @Get('desk/institutions/:id/dependants')
  @Allow('registrar')
  @ApiOperation({ summary: 'Whom the removal of an institution would affect' })
  listDependants(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
  ): Promise<AnswerOf<'GET /desk/institutions/:id/dependants'>> {
    return this.dependants.ofInstitution(actor, id);
  }
}
