import { StoredDescriptionsModule, StoredInstitutionsModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { ScopeService } from './scope.service';

@Module({
  imports: [StoredDescriptionsModule, StoredInstitutionsModule],
  providers: [ScopeService],
  exports: [ScopeService],
})
export class AccessModule {}
