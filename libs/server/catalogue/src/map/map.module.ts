import { BaseMap } from '@metroon/places';
import { Installation } from '@metroon/platform';
import { TimetablesModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module';
import { BaseMapController } from './base-map.controller';
import { MapController } from './map.controller';
import { MapService } from './map.service';

@Module({
  imports: [TimetablesModule, SearchModule],
  controllers: [BaseMapController, MapController],
  providers: [
    MapService,
    {
      provide: BaseMap,
      useFactory: ({ places }: Installation) => new BaseMap(places),
      inject: [Installation],
    },
  ],
})
export class MapModule {}
