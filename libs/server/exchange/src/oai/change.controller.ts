import { changeListSchema, changeQuerySchema, type ChangeList, type ChangeQuery } from '@metroon/model';
import { Allow, ApiList, ApiProblem, CurrentReader, type Reader } from '@metroon/platform';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ChangeService } from './change.service';

@ApiTags('Changes')
@ApiProblem(400, 'A parameter is not valid.')
@Allow('public')
@Controller('api/v1/changes')
export class ChangeController {
  constructor(private readonly changes: ChangeService) {}

  @Get()
  @ApiList('The institutions, creators and finding aids that changed, oldest change first', changeListSchema)
  list(
    @CurrentReader() reader: Reader,
    @Query({ schema: changeQuerySchema }) query: ChangeQuery,
  ): Promise<ChangeList> {
    return this.changes.list(reader, query);
  }
}
