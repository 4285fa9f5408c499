import { todoQuerySchema, type AnswerOf, type TodoQuery } from '@metroon/model';
import { Allow, CurrentActor, CurrentReader, type Actor, type Reader } from '@metroon/platform';
import { Controller, Get, Header, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { ConfirmationService } from './confirmation.service';
import { ReminderService } from './reminder.service';
import { TodoService } from './todo.service';

@ApiTags('Upkeep')
@Controller('api/v1')
export class UpkeepController {
  constructor(
    private readonly todo: TodoService,
    private readonly reminders: ReminderService,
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
  @ApiOperation({ summary: 'How many institutions are due for a reminder' })
  outlook(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/reminders'>> {
    return this.reminders.outlook(actor);
  }

  @Post('desk/reminders')
  @HttpCode(200)
  @Allow('registrar')
  @ApiOperation({ summary: 'Remind every institution that is due' })
  remind(@CurrentActor() actor: Actor): Promise<AnswerOf<'POST /desk/reminders'>> {
    return this.reminders.send(actor);
  }

  @Get('confirmations/:token')
  @Allow('public')
  @Header('cache-control', 'no-store')
  @ApiOperation({ summary: "The entry that a reminder's link is for" })
  entry(
    @CurrentReader() reader: Reader,
    @Param('token') token: string,
  ): Promise<AnswerOf<'GET /confirmations/:token'>> {
    return this.confirmations.get(reader, token);
  }

  @Post('confirmations/:token')
  @HttpCode(204)
  @Allow('public')
  @ApiOperation({ summary: 'Confirm the published entry' })
  confirm(@Param('token') token: string): Promise<void> {
    return this.confirmations.confirm(token);
  }
}
