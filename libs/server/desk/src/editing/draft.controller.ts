import {
  draftReferenceSchema,
  draftSaveSchema,
  newDraftQuerySchema,
  newDraftReadingSchema,
  recordAddressSchema,
  type AnswerOf,
  type DraftReference,
  type DraftSave,
  type NewDraftQuery,
  type NewDraftReading,
  type RecordAddress,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Put, Query, Res } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { DraftService, newDraftKey } from './draft.service';
import { EditingService } from './editing.service';
import { NewDraftService } from './new-draft.service';

type Kind = Pick<RecordAddress, 'kind'>;

const KIND = { schema: recordAddressSchema.pick({ kind: true }) };
const ADDRESS = { schema: recordAddressSchema };

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk/drafts')
export class DraftController {
  constructor(
    private readonly editing: EditingService,
    private readonly drafts: DraftService,
    private readonly newDrafts: NewDraftService,
  ) {}

  @Put(':kind/:id')
  @ApiOperation({ summary: 'Keep your unfinished work on a record' })
  @ApiOkResponse({ description: 'With `follows`: the new `tag`.' })
  @ApiNoContentResponse({ description: 'Without `follows`.' })
  async putDraft(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) address: RecordAddress,
    @Body({ schema: draftSaveSchema }) draft: DraftSave,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'PUT /desk/drafts/:kind/:id'>> {
    await this.editing.getOwn(actor, address);
    return this.put(actor, address.id, draft, reply);
  }

  @Delete(':kind/:id')
  @ApiOperation({ summary: 'Discard it' })
  @HttpCode(204)
  removeDraft(
    @CurrentActor() actor: Actor,
    @Param(ADDRESS) { id }: RecordAddress,
    @Query({ schema: draftReferenceSchema }) reference: DraftReference,
  ): Promise<void> {
    return this.drafts.discard(actor, id, reference);
  }

  @Get(':kind')
  @ApiOperation({ summary: 'Your unfinished work on a new record' })
  getNewDraft(
    @CurrentActor() actor: Actor,
    @Param(KIND) { kind }: Kind,
    @Query({ schema: newDraftReadingSchema }) query: NewDraftReading,
  ): Promise<AnswerOf<'GET /desk/drafts/:kind'>> {
    return this.newDrafts.get(actor, kind, query);
  }

  @Put(':kind')
  @ApiOperation({ summary: 'Keep your unfinished work on a new record' })
  @ApiOkResponse({ description: 'With `follows`: the new `tag`.' })
  @ApiNoContentResponse({ description: 'Without `follows`.' })
  async putNewDraft(
    @CurrentActor() actor: Actor,
    @Param(KIND) { kind }: Kind,
    @Query({ schema: newDraftQuerySchema }) place: NewDraftQuery,
    @Body({ schema: draftSaveSchema }) draft: DraftSave,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AnswerOf<'PUT /desk/drafts/:kind'>> {
    await this.newDrafts.assertOwnPlace(actor, place);
    return this.put(actor, newDraftKey(kind, place), draft, reply);
  }

  @Delete(':kind')
  @ApiOperation({ summary: 'Discard your unfinished work on a new record' })
  @HttpCode(204)
  removeNewDraft(
    @CurrentActor() actor: Actor,
    @Param(KIND) { kind }: Kind,
    @Query({ schema: newDraftQuerySchema.extend(draftReferenceSchema.shape) })
    query: NewDraftQuery & DraftReference,
  ): Promise<void> {
    return this.drafts.discard(actor, newDraftKey(kind, query), query);
  }

  /** A client that sends no `follows` has no use for the tag, and expects 204. */
  private async put(
    actor: Actor,
    key: string,
    draft: DraftSave,
    reply: FastifyReply,
  ): Promise<{ tag: string } | undefined> {
    const tag = await this.drafts.put(actor, key, draft);
    if (draft.follows !== undefined) return { tag };
    void reply.status(204);
    return undefined;
  }
}
