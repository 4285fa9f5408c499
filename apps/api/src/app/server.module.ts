import { BaseMap } from '@metroon/places';
import { Module, type DynamicModule } from '@nestjs/common';
import { AuthorityController } from '../authorities/authority.controller';
import { AuthorityService } from '../authorities/authority.service';
import { RelationService } from '../authorities/relation.service';
import { DescriptionSearchRepository } from '../descriptions/description-search.repository';
import { DescriptionController } from '../descriptions/description.controller';
import { DescriptionService } from '../descriptions/description.service';
import { HoldingsService } from '../descriptions/holdings.service';
import { SummaryService } from '../descriptions/summary.service';
import { HealthController } from '../health/health.controller';
import { InstitutionController } from '../institutions/institution.controller';
import { InstitutionService } from '../institutions/institution.service';
import { BaseMapController } from '../map/base-map.controller';
import { MapController } from '../map/map.controller';
import { MapRepository } from '../map/map.repository';
import { MapService } from '../map/map.service';
import { PageController } from '../pages/page.controller';
import { PageService } from '../pages/page.service';
import { SitemapController } from '../pages/sitemap.controller';
import { SitemapRepository } from '../pages/sitemap.repository';
import { SitemapService } from '../pages/sitemap.service';
import { CriteriaService } from '../search/criteria.service';
import { SearchRepository } from '../search/search.repository';
import { SearchService } from '../search/search.service';
import { TimetableRepository } from '../visits/timetable.repository';
import { VisitListService } from '../visits/visit-list.service';
import { VisitController } from '../visits/visit.controller';
import { VisitService } from '../visits/visit.service';
import { Installation } from './installation';
import { Settings } from './settings';

/** The API and the public site. */
@Module({
  controllers: [
    HealthController,
    AuthorityController,
    DescriptionController,
    InstitutionController,
    VisitController,
    MapController,
    BaseMapController,
    SitemapController,
    PageController,
  ],
  providers: [
    {
      provide: BaseMap,
      useFactory: ({ places }: Installation) => new BaseMap(places),
      inject: [Installation],
    },
    AuthorityService,
    RelationService,
    DescriptionService,
    DescriptionSearchRepository,
    HoldingsService,
    SummaryService,
    SitemapRepository,
    CriteriaService,
    InstitutionService,
    MapRepository,
    MapService,
    PageService,
    SearchRepository,
    SearchService,
    SitemapService,
    TimetableRepository,
    VisitListService,
    VisitService,
  ],
})
export class ServerModule {
  static on(directory: DynamicModule, settings: Settings): DynamicModule {
    return {
      module: ServerModule,
      imports: [directory],
      providers: [{ provide: Settings, useValue: settings }],
    };
  }
}
