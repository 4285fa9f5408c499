import { Module } from '@nestjs/common';
import { OriginsModule } from '../origins/origins.module';
import { WriteTurns } from './write-turns';

@Module({
  imports: [OriginsModule],
  providers: [WriteTurns],
  exports: [WriteTurns],
})
export class WriteLockModule {}
