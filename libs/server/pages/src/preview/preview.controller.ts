import {
  previewRequestSchema,
  recordAddressSchema,
  type AnswerOf,
  type PreviewRequest,
  type RecordAddress,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { ChoicesService } from './choices.service';
import { PreviewService } from './preview.service';

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk')
export class PreviewController {
  constructor(
    private readonly previews: PreviewService,
    private readonly choices: ChoicesService,
  ) {}

  @Post('previews/:kind')
  @ApiOperation({ summary: 'The public page that a record would have. Nothing is saved' })
  @HttpCode(200)
  preview(
    @CurrentActor() actor: Actor,
    @Param({ schema: recordAddressSchema.pick({ kind: true }) }) { kind }: Pick<RecordAddress, 'kind'>,
    @Body({ schema: previewRequestSchema }) body: PreviewRequest,
  ): Promise<AnswerOf<'POST /desk/previews/:kind'>> {
    return this.previews.render(actor, kind, body);
  }

  @Get('choices')
  @ApiOperation({ summary: 'The types and countries that a record may have' })
  getChoices(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/choices'>> {
    return this.choices.get(actor);
  }
}
