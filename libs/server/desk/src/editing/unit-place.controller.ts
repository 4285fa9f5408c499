import {
  movePreviewQuerySchema,
  referenceBasisQuerySchema,
  type AnswerOf,
  type MovePreviewQuery,
  type ReferenceBasisQuery,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { UnitPlaceService } from './unit-place.service';

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk')
export class UnitPlaceController {
  constructor(private readonly places: UnitPlaceService) {}

  @Get('units/:id/move-preview')
  @ApiOperation({ summary: 'What moving a unit would make public' })
  previewMove(
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Query({ schema: movePreviewQuerySchema }) query: MovePreviewQuery,
  ): Promise<AnswerOf<'GET /desk/units/:id/move-preview'>> {
    return this.places.previewMove(actor, id, query);
  }

  @Get('reference-basis')
  @ApiOperation({ summary: "The codes that a unit's reference is built on" })
  getReferenceBasis(
    @CurrentActor() actor: Actor,
    @Query({ schema: referenceBasisQuerySchema }) query: ReferenceBasisQuery,
  ): Promise<AnswerOf<'GET /desk/reference-basis'>> {
    return this.places.getReferenceBasis(actor, query);
  }
}
