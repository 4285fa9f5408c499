import type {
  DistinctPair,
  DuplicateList,
  DuplicateQuery,
  logoSchema,
  mergeRequestSchema,
  MergeView,
  PairAddress,
  pairSchema,
  patternSchema,
  PatternView,
  SiteProfile,
  SiteView,
  Statistics,
  TypeView,
} from '../council-views';
import type { ItemList } from '../account-views';
import type { FailedJob, FailedJobQuery } from '../job-views';
import type { LinkOnly, Sent, Written } from './route-parts';

export interface CouncilRoutes {
  'GET /desk/statistics': { answer: Statistics };
  'GET /desk/statistics.csv': LinkOnly;

  'GET /desk/duplicates': { query: Written<DuplicateQuery>; answer: DuplicateList };
  'POST /desk/distinct-pairs': { body: Sent<typeof pairSchema>; answer: undefined };
  'GET /desk/distinct-pairs': { query: Written<DuplicateQuery>; answer: ItemList<DistinctPair> };
  'DELETE /desk/distinct-pairs/:kind/:first/:second': { params: PairAddress; answer: undefined };
  'GET /desk/merges': { query: Written<Pick<DuplicateQuery, 'kind'>>; answer: MergeView[] };
  'POST /desk/merges': { body: Sent<typeof mergeRequestSchema>; answer: MergeView };
  'DELETE /desk/merges/:id': { params: Pick<MergeView, 'id'>; answer: undefined };

  'GET /desk/failed-jobs': { query: Written<FailedJobQuery>; answer: ItemList<FailedJob> };
  'POST /desk/failed-jobs/retry': { answer: undefined };
  'POST /desk/failed-jobs/:id/retry': { answer: undefined };
  'DELETE /desk/failed-jobs/:id': { answer: undefined };

  'GET /site': { answer: SiteView };
  'PUT /site': { body: SiteProfile; answer: SiteView };
  'PUT /site/logo': { body: Sent<typeof logoSchema>; answer: SiteView };
  'DELETE /site/logo': { answer: SiteView };

  'GET /desk/identifier-patterns': { answer: PatternView[] };
  'PUT /desk/identifier-patterns': { body: Sent<typeof patternSchema>; answer: undefined };
  'GET /desk/vocabularies/types': { answer: TypeView[] };
  'POST /desk/vocabularies/types': { body: Pick<TypeView, 'label'>; answer: TypeView };
  'PUT /desk/vocabularies/types/:code': { body: Pick<TypeView, 'label'>; answer: TypeView };
  'DELETE /desk/vocabularies/types/:code': { answer: undefined };
}
