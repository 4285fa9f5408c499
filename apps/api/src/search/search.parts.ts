import { CriteriaService } from './criteria.service';
import { EntryUpgradeService } from './entries/entry-upgrade.service';
import { InstitutionFinder } from './institution-finder';
import { LiveIndex } from './live-index';
import { SearchService } from './search.service';
import { SuggestService } from './suggest.service';
import { TextSearch } from './text-search';

export const SEARCH_PROVIDERS = [
  CriteriaService,
  EntryUpgradeService,
  InstitutionFinder,
  LiveIndex,
  SearchService,
  SuggestService,
  TextSearch,
];
