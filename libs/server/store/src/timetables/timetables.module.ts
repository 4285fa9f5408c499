import { Module } from '@nestjs/common';
import { Timetables } from './timetables';

@Module({
  providers: [Timetables],
  exports: [Timetables],
})
export class TimetablesModule {}
