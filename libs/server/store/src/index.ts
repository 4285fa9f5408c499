export {
  authorityKeys,
  everyNameOf,
  headingKeys,
  isMeant,
  namesAlike,
  numberKeys,
  numbersOf,
  relationKeys,
  sharesScope,
  targetKeys,
} from './authorities/authority-keys';
export { AuthorityRepository } from './authorities/authority.repository';
export { describes, ownAuthorityKeys, repositoryCodesOf } from './authorities/own-institution';
export { StoredAuthoritiesModule } from './authorities/stored-authorities.module';
export { DerivedRepository, type RecordSelection } from './derived/derived.repository';
export { DescriptionRepository, type StoredUnit } from './descriptions/description.repository';
export { documentKey, findingAidKeys, lookupKeys, type TopUnit } from './descriptions/finding-aid-keys';
export { StoredDescriptionsModule } from './descriptions/stored-descriptions.module';
export { STORE_ENTITIES } from './entities';
export { deriveHours, withoutDerivedHours } from './institutions/derive-hours';
export { hasEditedHours } from './institutions/edited-hours';
export { countriesOf, regionsOf } from './institutions/index-entry';
export {
  InstitutionRepository,
  type MergedHit,
  type StoredInstitution,
} from './institutions/institution.repository';
export {
  conflict,
  countriesDiffer,
  identifiersDiffer,
  inOtherAreas,
  localitySigns,
  namesPlainlyDiffer,
  overlap,
  resemblance,
  sameAddress,
  sameLocality,
  sameName,
  sameNameAndPlace,
  streetsDiffer,
  townsDiffer,
  townsOf,
} from './institutions/likeness';
export { SitePlacer } from './institutions/place-sites';
export { StoredInstitutionsModule } from './institutions/stored-institutions.module';
export { placeOf, traitsOf, type Traits } from './institutions/traits';
export { HarvestedRecordEntity } from './origins/harvested-record.entity';
export { DELETED, HarvestedRecordRepository } from './origins/harvested-record.repository';
export { ImportRunEntity } from './origins/import-run.entity';
export { ImportRunRepository } from './origins/import-run.repository';
export { keepEdits, skeletonOf } from './origins/keep-edits';
export { OriginsModule } from './origins/origins.module';
export { shownAuthor, shownFileName, shownSource } from './origins/shown-provenance';
export type { Rank } from './paging/cursor';
export { PagingModule } from './paging/paging.module';
export { pageByCost, pageOf, Ranking, type PageRequest } from './paging/ranking';
export { sortNames } from './paging/sort-names';
export { publicAuthority } from './privacy/public-authority';
export { isInternal, publicDescription } from './privacy/public-description';
export {
  PublishedAuthorityRepository,
  type PublishedAuthority,
} from './publishing/published-authority.repository';
export {
  PublishedDescriptionRepository,
  type PublishedUnit,
} from './publishing/published-description.repository';
export { PublishedInstitutionEntity } from './publishing/published-institution.entity';
export { PublishedInstitutionRepository } from './publishing/published-institution.repository';
export { PublishingModule } from './publishing/publishing.module';
export { PublishingService } from './publishing/publishing.service';
export { statedHolderId } from './publishing/stated-holder';
export { TreeForecast } from './publishing/tree-forecast';
export { isBareName, isUnusedName } from './records/bare-name';
export { identifierKey, nameKey, RECORD_ORIGIN, recordKeys, townKeysOf } from './records/match-keys';
export { authorityIdentifier, institutionIdentifier } from './records/minted-identifier';
export { historyOf, type Published } from './records/published';
export { derivedId, idOfNumbers, isId, newId, numberOfId, toBase32 } from './records/record-id';
export { headingOfUnit, nameOfRecord, recordName } from './records/record-name';
export { faultOf } from './records/record-schemas';
export {
  nextRevision,
  STORED_COLUMNS,
  type AnyRecord,
  type Found,
  type KeySet,
  type Provenance,
  type Revision,
  type Stored,
} from './records/record.repository';
export { RevisionEntity, type RecordKind, type RevisionAction } from './records/revision.entity';
export { provenanceOf, RecordStore } from './saving/record-store';
export { changesOf } from './saving/save-contract';
export { SavingModule } from './saving/saving.module';
export { authorityTexts } from './search-entries/authority-entry';
export { EntryUpgradeService } from './search-entries/entry-upgrade.service';
export { authorityMarker, countryMarker, institutionTexts } from './search-entries/institution-entry';
export { SearchEntriesModule } from './search-entries/search-entries.module';
export type { AuthorityFacts, InstitutionFacts, SiteFacts, UnitFacts } from './search-entries/search-entry';
export { SearchEntryRepository, type ChangedEntry } from './search-entries/search-entry.repository';
export { COUNTED_FACTS, servicesOf } from './search-entries/site-services';
export { unitTexts } from './search-entries/unit-entry';
export { StoreModule } from './store.module';
export { clock, isUnstatedHoliday, Timetables, type KeyedTimetable } from './timetables/timetables';
export { TimetablesModule } from './timetables/timetables.module';
export { countryTerm, TermLabels, type Labeller } from './vocabulary/term-labels';
export { TermRepository } from './vocabulary/term.repository';
export { TypeVocabulary } from './vocabulary/type-vocabulary';
export { VocabularyModule } from './vocabulary/vocabulary.module';
export { VocabularyService } from './vocabulary/vocabulary.service';
export { WriteLock } from './write-lock/write-lock';
export { WriteLockModule } from './write-lock/write-lock.module';
export { WriteTurns } from './write-lock/write-turns';
