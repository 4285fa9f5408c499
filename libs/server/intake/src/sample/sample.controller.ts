import type { AnswerOf } from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Controller, Delete, Get, HttpCode } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { SampleService } from './sample.service';

@ApiTags('Sample data')
@Allow('admin')
@Controller('api/v1/desk/sample')
export class SampleController {
  constructor(private readonly sample: SampleService) {}

  @Get()
  @ApiOperation({ summary: 'How many sample records there are of each kind' })
  count(): Promise<AnswerOf<'GET /desk/sample'>> {
    return this.sample.count();
  }

  @Delete()
  @HttpCode(204)
  @ApiOperation({ summary: 'Remove all sample records. One that a real record needs stays as a bare name' })
  async remove(@CurrentActor() { account }: Actor): Promise<void> {
    await this.sample.remove(account.email);
  }
}
