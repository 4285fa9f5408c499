import type { RecordKind, SaveResult } from '@metroon/model';
import { Allow, ApiProblem, CurrentActor, withEtag, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Headers, Inject, Param, Post, Put, Res, type Type } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { RecordResourceService } from './record-resource.service';

type Fields = Record<string, unknown>;

const BODY = { schema: z.looseObject({}).meta({ description: 'The record, as `GET` returns it.' }) };
const NO_VERSION = ApiProblem(428, '`If-Match` is missing.');
const STALE = ApiProblem(412, '`If-Match` names an earlier version.');
const INVALID = ApiProblem(422, 'A field is not valid.');

function controllerFor(kind: RecordKind, plural: string, tag: string): Type {
  @ApiTags(tag)
  @ApiAcceptedResponse({ description: 'It waits for review.' })
  @Allow('archivist')
  @Controller(`api/v1/${plural}`)
  class RecordResourceController {
    constructor(@Inject(RecordResourceService) private readonly records: RecordResourceService) {}

    @Post()
    @ApiOperation({ summary: 'Create one', operationId: `${kind}_create` })
    @INVALID
    async create(
      @CurrentActor() actor: Actor,
      @Body(BODY) body: Fields,
      @Res() reply: FastifyReply,
    ): Promise<void> {
      const result = await this.records.create(actor, kind, body);
      await this.answer(
        actor,
        result,
        reply.status(201).header('location', `/api/v1/${plural}/${result.id}`),
      );
    }

    @Put(':id')
    @ApiOperation({ summary: 'Change one. Its private parts are kept', operationId: `${kind}_update` })
    @NO_VERSION
    @STALE
    @INVALID
    async update(
      @CurrentActor() actor: Actor,
      @Param('id') id: string,
      @Headers('if-match') ifMatch: string | undefined,
      @Body(BODY) body: Fields,
      @Res() reply: FastifyReply,
    ): Promise<void> {
      await this.answer(actor, await this.records.update(actor, { kind, id }, body, ifMatch), reply);
    }

    @Delete(':id')
    @ApiOperation({ summary: 'Remove one. It can be restored', operationId: `${kind}_remove` })
    @NO_VERSION
    @STALE
    async remove(
      @CurrentActor() actor: Actor,
      @Param('id') id: string,
      @Headers('if-match') ifMatch: string | undefined,
      @Res() reply: FastifyReply,
    ): Promise<void> {
      await this.answer(actor, await this.records.remove(actor, { kind, id }, ifMatch), reply);
    }

    private async answer(actor: Actor, result: SaveResult, reply: FastifyReply): Promise<void> {
      if (result.outcome === 'submitted') return reply.status(202).send(result);
      if (result.outcome === 'removed') return reply.status(204).send();
      return reply.send(withEtag(reply, await this.records.view(actor, { kind, id: result.id })));
    }
  }
  return RecordResourceController;
}

export const RECORD_RESOURCE_CONTROLLERS = [
  controllerFor('institution', 'institutions', 'Institutions'),
  controllerFor('description', 'descriptions', 'Descriptions'),
  controllerFor('authority', 'authorities', 'Creators'),
];
