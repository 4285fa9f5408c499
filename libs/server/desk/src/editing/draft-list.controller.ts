import type { AnswerOf } from '@metroon/model';
import { Allow, CurrentActor, itemList, type Actor } from '@metroon/platform';
import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { DraftListService } from './draft-list.service';

@ApiTags('Desk')
@Allow('archivist')
@Controller('api/v1/desk/drafts')
export class DraftListController {
  constructor(private readonly drafts: DraftListService) {}

  @Get()
  @ApiOperation({ summary: 'All your unfinished work' })
  async list(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/drafts'>> {
    return itemList(await this.drafts.list(actor));
  }
}
