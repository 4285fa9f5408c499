import type { AuthorityList, AuthorityView } from '../authority-views';
import type { LandTile, MapLabel, TileAddress } from '../base-map';
import type { DescriptionList, DescriptionView } from '../description-views';
import type { AuthorityQuery, DescriptionQuery } from '../holdings-query';
import type {
  InstantQuery,
  InstitutionFilter,
  InstitutionQuery,
  LanguageQuery,
  MapQuery,
  SuggestQuery,
  TownQuery,
} from '../institution-query';
import type { InstitutionList, InstitutionView } from '../institution-views';
import type { SuggestionList } from '../links';
import type { MapView, TownList } from '../map-views';
import type { LinkOnly, Written } from './route-parts';

/** An export holds all that a search finds, so it takes no paging. */
interface Export<Query> extends LinkOnly {
  query: Written<Omit<Query, 'limit' | 'cursor' | 'offset'>> & { format: string };
}

export interface PublicRoutes {
  'GET /institutions': { query: Written<InstitutionQuery>; answer: InstitutionList };
  'GET /institutions/:id': { query: Written<InstantQuery>; answer: InstitutionView };
  'GET /descriptions': { query: Written<DescriptionQuery>; answer: DescriptionList };
  'GET /descriptions/:id': { query: Written<LanguageQuery>; answer: DescriptionView };
  'GET /authorities': { query: Written<AuthorityQuery>; answer: AuthorityList };
  'GET /authorities/:id': { query: Written<LanguageQuery>; answer: AuthorityView };
  'GET /suggest': { query: Written<SuggestQuery>; answer: SuggestionList };

  'GET /map': { query: Written<MapQuery>; answer: MapView };
  'GET /towns': { query: Written<TownQuery>; answer: TownList };
  'GET /basemap/land/:level/:x/:y': { params: TileAddress; answer: LandTile };
  'GET /basemap/labels/:level/:x/:y': { params: TileAddress; answer: MapLabel[] };

  'GET /institutions/:id/hours.ics': LinkOnly & { query: Written<LanguageQuery> };
  'GET /institutions/:id/contact.vcf': LinkOnly & { query: Written<LanguageQuery> };
  'GET /institutions/:id/export': Export<LanguageQuery>;
  'GET /descriptions/:id/export': Export<LanguageQuery>;
  'GET /authorities/:id/export': Export<LanguageQuery>;
  'GET /export/institutions': Export<InstitutionFilter>;
  'GET /export/descriptions': Export<DescriptionQuery>;
  'GET /export/authorities': Export<AuthorityQuery>;
  'GET /statistics.csv': LinkOnly;
}
