import { Module } from '@nestjs/common';
import { ConfigurationModule } from '../configuration/configuration.module';
import { JobsModule } from '../jobs/jobs.module';
import { HealthController } from './health.controller';
import { MetricsController } from './metrics.controller';
import { MetricsService } from './metrics.service';
import { OpenRequests } from './open-requests';

@Module({
  imports: [ConfigurationModule, JobsModule],
  controllers: [HealthController, MetricsController],
  providers: [MetricsService, OpenRequests],
  exports: [MetricsService],
})
export class OperationsModule {}
