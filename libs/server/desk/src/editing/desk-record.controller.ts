import {
  newDraftQuerySchema,
  recordAddressSchema,
  recordListQuerySchema,
  recordSaveSchema,
  versionSchema,
  type AnswerOf,
  type NewDraftQuery,
  type RecordAddress,
  type RecordListQuery,
  type RecordSave,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { DeskRecordService } from './desk-record.service';
import { EditingService } from './editing.service';

type Kind = Pick<RecordAddress, 'kind'>;

const KIND = { schema: recordAddressSchema.pick({ kind: true }) };
const ADDRESS = { schema: recordAddressSchema };
const PLACE = { schema: newDraftQuerySchema };

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk')
export class DeskRecordController {
  constructor(
    private readonly records: DeskRecordService,
    private readonly editing: EditingService,
  ) {}

  @Get('records/:kind')
  @ApiOperation({ summary: 'The records in your scope, drafts included' })
  list(
    @CurrentActor() actor: Actor,
    @Param(KIND) { kind }: Kind,
    @Query({ schema: recordListQuerySchema }) query: RecordListQuery,
  ): Promise<AnswerOf<'GET /desk/records/:kind'>> {
    return this.records.list(actor, kind, query);
  }

  @Get('records/:kind/:id')
  @ApiOperation({ summary: 'The latest version of a record, with its private parts' })
  get(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
  ): Promise<AnswerOf<'GET /desk/records/:kind/:id'>> {
    return this.records.get(actor, address);
  }

  @Post('records/:kind')
  @ApiOperation({ summary: 'Publish or submit a new record' })
  create(
    @CurrentActor() actor: Actor,
    @Param(KIND) { kind }: Kind,
    @Query(PLACE) place: NewDraftQuery,
    @Body({ schema: recordSaveSchema }) body: RecordSave,
  ): Promise<AnswerOf<'POST /desk/records/:kind'>> {
    return this.editing.create(actor, kind, body, 'editor', place);
  }

  @Put('records/:kind/:id')
  @ApiOperation({ summary: 'Publish or submit a change' })
  update(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
    @Body({ schema: recordSaveSchema }) body: RecordSave,
  ): Promise<AnswerOf<'PUT /desk/records/:kind/:id'>> {
    return this.editing.update(actor, address, body, 'editor');
  }

  @Delete('records/:kind/:id')
  @ApiOperation({ summary: 'Remove a record, and the units below it' })
  remove(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
    @Query({ schema: versionSchema }) { version }: { version: number },
  ): Promise<AnswerOf<'DELETE /desk/records/:kind/:id'>> {
    return this.editing.remove(actor, address, version, 'editor');
  }
}
