import { Module } from '@nestjs/common';
import { DescriptionRepository } from './description.repository';

@Module({
  providers: [DescriptionRepository],
  exports: [DescriptionRepository],
})
export class StoredDescriptionsModule {}
