import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { SERVED_ORIGIN } from '../configuration/directory-address';
import { SettingRepository } from '../configuration/setting.repository';
import { Allow } from '../http/allow';
import { ApiProblem } from '../http/api-reference';

@ApiTags('Service')
@Allow('public')
@Controller()
export class HealthController {
  constructor(private readonly settings: SettingRepository) {}

  @Get('livez')
  @ApiOperation({ summary: 'Whether this process runs. It does not ask the database.' })
  live(): { status: 'ok' } {
    return { status: 'ok' };
  }

  @Get(['healthz', 'readyz'])
  @ApiOperation({ summary: 'Whether the directory can answer' })
  @ApiProblem(503, 'The database does not answer.')
  async health(): Promise<{ status: 'ok' }> {
    // Any read of a table will do.
    await this.settings.get(SERVED_ORIGIN);
    return { status: 'ok' };
  }
}
