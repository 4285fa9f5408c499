import { creatorNameSchema, type AnswerOf, type CreatorName } from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { CreatorNameService } from './creator-name.service';

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk/creator-names')
export class CreatorNameController {
  constructor(private readonly names: CreatorNameService) {}

  @Post()
  @ApiOperation({ summary: 'Make a creator from a name. It is public only while a public unit names it' })
  create(
    @CurrentActor() actor: Actor,
    @Body({ schema: creatorNameSchema }) body: CreatorName,
  ): Promise<AnswerOf<'POST /desk/creator-names'>> {
    return this.names.create(actor, body);
  }
}
