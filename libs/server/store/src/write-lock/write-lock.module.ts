import { Module } from '@nestjs/common';
import { WriteLock } from './write-lock';
import { WriteTurns } from './write-turns';

@Module({
  providers: [WriteLock, WriteTurns],
  exports: [WriteLock, WriteTurns],
})
export class WriteLockModule {}
