import { importAddressSchema, importListQuerySchema, type AnswerOf } from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { PastImportService } from './past-import.service';

@ApiTags('Imports')
@Allow('registrar')
@Controller('api/v1/desk/imports')
export class PastImportController {
  constructor(private readonly imports: PastImportService) {}

  @Get()
  @ApiOperation({ summary: 'The imports that changed something in scope, the latest first' })
  list(
    @CurrentActor() actor: Actor,
    @Query({ schema: importListQuerySchema }) { cursor }: { cursor: number },
  ): Promise<AnswerOf<'GET /desk/imports'>> {
    return this.imports.list(actor, cursor);
  }

  @Get(':id/undo')
  @ApiOperation({ summary: 'What undoing an import would do, and whom it would affect' })
  previewUndo(
    @CurrentActor() actor: Actor,
    @Param({ schema: importAddressSchema }) { id }: { id: number },
  ): Promise<AnswerOf<'GET /desk/imports/:id/undo'>> {
    return this.imports.previewUndo(actor, id);
  }

  @Post(':id/undo')
  @HttpCode(200)
  @ApiOperation({ summary: 'Undo a whole import, keeping later edits' })
  undo(
    @CurrentActor() actor: Actor,
    @Param({ schema: importAddressSchema }) { id }: { id: number },
  ): Promise<AnswerOf<'POST /desk/imports/:id/undo'>> {
    return this.imports.undo(actor, id);
  }
}
