import { SearchModule } from '@metroon/catalogue';
import { PublishingModule, StoredAuthoritiesModule, StoredInstitutionsModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { ExportModule } from '../export/export.module';
import { CandidateFinder } from './candidate-finder';
import { EntityPageService } from './entity-page.service';
import { ManifestService } from './manifest.service';
import { ReconcileController } from './reconcile.controller';
import { ReconcileService } from './reconcile.service';

@Module({
  imports: [PublishingModule, StoredAuthoritiesModule, StoredInstitutionsModule, SearchModule, ExportModule],
  controllers: [ReconcileController],
  providers: [CandidateFinder, EntityPageService, ManifestService, ReconcileService],
})
export class ReconcileModule {}
