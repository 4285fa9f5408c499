import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow } from '../access/allow';
import { ApiProblem } from '../http/api-reference';
import { InstitutionRepository } from '../institutions/institution.repository';

@ApiTags('Service')
@Allow('public')
@Controller()
export class HealthController {
  constructor(private readonly institutions: InstitutionRepository) {}

  @Get('livez')
  @ApiOperation({ summary: 'Whether this process runs. It does not ask the database.' })
  live(): { status: 'ok' } {
    return { status: 'ok' };
  }

  @Get(['healthz', 'readyz'])
  @ApiOperation({ summary: 'Whether the directory can answer' })
  @ApiProblem(503, 'The database does not answer.')
  async health(): Promise<{ status: 'ok' }> {
    await this.institutions.hasAny();
    return { status: 'ok' };
  }
}
