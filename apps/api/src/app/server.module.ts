import { BaseMap } from '@metroon/places';
import { Module, type DynamicModule } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuthorityController } from '../authorities/authority.controller';
import { AuthorityService } from '../authorities/authority.service';
import { RelationService } from '../authorities/relation.service';
import { DescriptionSearchRepository } from '../descriptions/description-search.repository';
import { AuthorityFinder } from '../authorities/authority-finder';
import { DescriptionFinder } from '../descriptions/description-finder';
import { UnitTexts } from '../descriptions/unit-texts';
import { DescriptionController } from '../descriptions/description.controller';
import { DescriptionService } from '../descriptions/description.service';
import { HoldingsService } from '../descriptions/holdings.service';
import { SummaryService } from '../descriptions/summary.service';
import { DuplicateController } from '../duplicates/duplicate.controller';
import { DUPLICATE_PROVIDERS } from '../duplicates/providers';
import { HealthController } from '../operations/health.controller';
import { MetricsController } from '../operations/metrics.controller';
import { MetricsService } from '../operations/metrics.service';
import { OpenRequests } from '../operations/open-requests';
import { InstitutionController } from '../institutions/institution.controller';
import { InstitutionService } from '../institutions/institution.service';
import { BaseMapController } from '../map/base-map.controller';
import { MapController } from '../map/map.controller';
import { MapService } from '../map/map.service';
import { PageController } from '../pages/page.controller';
import { PageService } from '../pages/page.service';
import { SitemapController } from '../pages/sitemap.controller';
import { SitemapRepository } from '../pages/sitemap.repository';
import { SitemapService } from '../pages/sitemap.service';
import { ChoicesService } from '../preview/choices.service';
import { PreviewController } from '../preview/preview.controller';
import { PreviewService } from '../preview/preview.service';
import { SEARCH_PROVIDERS } from '../search/search.parts';
import { SuggestController } from '../search/suggest.controller';
import { GeocoderRepository } from '../site-editing/geocoder.repository';
import { GeocoderService } from '../site-editing/geocoder.service';
import { HoursPreviewService } from '../site-editing/hours-preview.service';
import { SiteEditingController } from '../site-editing/site-editing.controller';
import { VisitListService } from '../visits/visit-list.service';
import { VisitController } from '../visits/visit.controller';
import { VisitService } from '../visits/visit.service';
import { AccessGuard } from '../access/access.guard';
import { RateLimits } from '../access/rate-limits';
import { RequestRate } from '../access/request-rate';
import { AccountController } from '../accounts/account.controller';
import { AccountService } from '../accounts/account.service';
import { OidcController } from '../accounts/oidc.controller';
import { SessionController } from '../accounts/session.controller';
import { SignInService } from '../accounts/sign-in.service';
import { ApplyEditService } from '../editing/apply-edit.service';
import { DeskRecordController } from '../editing/desk-record.controller';
import { RecordListService } from '../editing/record-list.service';
import { DeskLineRepository } from '../roster/desk-line.repository';
import { DeskRecordService } from '../editing/desk-record.service';
import { DraftRepository } from '../editing/draft.repository';
import { EditingService } from '../editing/editing.service';
import { NewDraftService } from '../editing/new-draft.service';
import { PrepareRecordService } from '../editing/prepare-record.service';
import { JobRepository } from '../jobs/job.repository';
import { JobService } from '../jobs/job.service';
import { MailService } from '../mail/mail.service';
import { ProposalRepository } from '../review/proposal.repository';
import { QueueService } from '../review/queue.service';
import { ReviewRuleRepository } from '../review/review-rule.repository';
import { ReviewRuleService } from '../review/review-rule.service';
import { ReviewController } from '../review/review.controller';
import { SubmissionService } from '../review/submission.service';
import { SiteAddress } from './site-address';
import { RECORD_RESOURCE_CONTROLLERS } from '../editing/record-resource.controller';
import { RecordResourceService } from '../editing/record-resource.service';
import { PatternDeskService } from '../site/pattern-desk.service';
import { SiteController } from '../site/site.controller';
import { SiteService } from '../site/site.service';
import { TypeDeskService } from '../site/type-desk.service';
import { StatisticsController } from '../statistics/statistics.controller';
import { StatisticsRepository } from '../statistics/statistics.repository';
import { StatisticsService } from '../statistics/statistics.service';
import { UPKEEP_CONTROLLERS, UPKEEP_PROVIDERS } from '../upkeep/upkeep.parts';
import { Installation } from './installation';
import { DownloadService } from '../export/download.service';
import { ExportController } from '../export/export.controller';
import { SearchSelectionService } from '../export/search-selection.service';
import { OAI_CONTROLLERS, OAI_PROVIDERS } from '../oai/oai.parts';
import { HARVEST_CONTROLLERS, HARVEST_PROVIDERS } from '../harvest/harvest.parts';
import { RECONCILE_CONTROLLERS, RECONCILE_PROVIDERS } from '../reconcile/reconcile.parts';
import { SHARING_CONTROLLERS, SHARING_PROVIDERS } from '../sharing/sharing.parts';
import { Settings } from './settings';

/** The API and the public site. */
@Module({
  controllers: [
    HealthController,
    MetricsController,
    AuthorityController,
    DescriptionController,
    InstitutionController,
    VisitController,
    AccountController,
    OidcController,
    SessionController,
    DeskRecordController,
    ReviewController,
    PreviewController,
    ...RECORD_RESOURCE_CONTROLLERS,
    SiteEditingController,
    ...UPKEEP_CONTROLLERS,
    MapController,
    SuggestController,
    DuplicateController,
    SiteController,
    StatisticsController,
    BaseMapController,
    SitemapController,
    ExportController,
    ...OAI_CONTROLLERS,
    ...HARVEST_CONTROLLERS,
    ...RECONCILE_CONTROLLERS,
    ...SHARING_CONTROLLERS,
    PageController,
  ],
  providers: [
    {
      provide: BaseMap,
      useFactory: ({ places }: Installation) => new BaseMap(places),
      inject: [Installation],
    },
    { provide: APP_GUARD, useClass: AccessGuard },
    RateLimits,
    RequestRate,
    MetricsService,
    OpenRequests,
    AccountService,
    SignInService,
    ApplyEditService,
    DeskRecordService,
    RecordListService,
    DeskLineRepository,
    DraftRepository,
    EditingService,
    NewDraftService,
    PrepareRecordService,
    PreviewService,
    ChoicesService,
    JobRepository,
    JobService,
    MailService,
    ProposalRepository,
    QueueService,
    ReviewRuleRepository,
    ReviewRuleService,
    SubmissionService,
    SiteAddress,
    RecordResourceService,
    AuthorityService,
    RelationService,
    DescriptionService,
    DescriptionSearchRepository,
    HoldingsService,
    SummaryService,
    SitemapRepository,
    InstitutionService,
    GeocoderRepository,
    GeocoderService,
    HoursPreviewService,
    MapService,
    PageService,
    ...SEARCH_PROVIDERS,
    AuthorityFinder,
    DescriptionFinder,
    UnitTexts,
    SitemapService,
    ...DUPLICATE_PROVIDERS,
    PatternDeskService,
    SiteService,
    TypeDeskService,
    StatisticsRepository,
    StatisticsService,
    VisitListService,
    VisitService,
    ...UPKEEP_PROVIDERS,
    DownloadService,
    SearchSelectionService,
    ...OAI_PROVIDERS,
    ...HARVEST_PROVIDERS,
    ...RECONCILE_PROVIDERS,
    ...SHARING_PROVIDERS,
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
