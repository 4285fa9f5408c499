import { Module } from '@nestjs/common';
import { AuthoritiesModule } from './authorities/authorities.module';
import { DescriptionsModule } from './descriptions/descriptions.module';
import { HoursModule } from './hours/hours.module';
import { InstitutionsModule } from './institutions/institutions.module';
import { MapModule } from './map/map.module';
import { RelationsModule } from './relations/relations.module';
import { SearchModule } from './search/search.module';
import { SuggestionsModule } from './suggestions/suggestions.module';
import { SummariesModule } from './summaries/summaries.module';
import { VisitsModule } from './visits/visits.module';

/** Public reads. */
@Module({
  imports: [
    AuthoritiesModule,
    DescriptionsModule,
    HoursModule,
    InstitutionsModule,
    MapModule,
    RelationsModule,
    SearchModule,
    SuggestionsModule,
    SummariesModule,
    VisitsModule,
  ],
})
export class CatalogueModule {}
