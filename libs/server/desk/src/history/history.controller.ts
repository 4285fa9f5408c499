import {
  recordAddressSchema,
  restoreSchema,
  type AnswerOf,
  type RecordAddress,
  type RestoreRequest,
} from '@metroon/model';
import { Allow, CurrentActor, itemList, type Actor } from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { HistoryService } from './history.service';
import { RestoreService } from './restore.service';

const ADDRESS = { schema: recordAddressSchema };

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk/records/:kind/:id')
export class HistoryController {
  constructor(
    private readonly revisions: HistoryService,
    private readonly restoring: RestoreService,
  ) {}

  @Get('history')
  @ApiOperation({ summary: 'Every revision, with what it changed' })
  async history(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
  ): Promise<AnswerOf<'GET /desk/records/:kind/:id/history'>> {
    return itemList(await this.revisions.list(actor, address));
  }

  @Post('restore-preview')
  @ApiOperation({ summary: 'What a restore would change and make public. Nothing is saved' })
  @HttpCode(200)
  previewRestore(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
    @Body({ schema: restoreSchema }) request: RestoreRequest,
  ): Promise<AnswerOf<'POST /desk/records/:kind/:id/restore-preview'>> {
    return this.restoring.preview(actor, address, request);
  }

  @Post('restore')
  @ApiOperation({ summary: 'Bring back an earlier version, or a removed record' })
  @HttpCode(200)
  restore(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
    @Body({ schema: restoreSchema }) request: RestoreRequest,
  ): Promise<AnswerOf<'POST /desk/records/:kind/:id/restore'>> {
    return this.restoring.restore(actor, address, request);
  }
}
