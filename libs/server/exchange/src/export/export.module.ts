import { RelationsModule } from '@metroon/catalogue';
import { SettingsModule } from '@metroon/desk';
import { PublishingModule, TimetablesModule, VocabularyModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { AtomActors } from './atom/atom-actors';
import { AtomHoldings } from './atom/atom-holdings';
import { AtomRepository } from './atom/atom.repository';
import { RelationTargets } from './authorities/relation-targets';
import { EadUnits } from './descriptions/ead-units';
import { ExportRepository } from './export.repository';
import { ExportService } from './export.service';
import { FORMATS } from './formats';
import { ExportedInstitutions } from './institutions/exported-institutions';
import { DocumentService } from './linked-data/document.service';
import { RecordLinkRepository } from './linked-data/record-link.repository';
import { LinkedInstitutions } from './linked-data/linked-institutions';
import { LinkedRecords } from './linked-data/linked-records';
import { LinkedUnits } from './linked-data/linked-units';
import { PublishedRecords } from './published-records';
import { SampleMarks } from './sample-marks';

@Module({
  imports: [PublishingModule, TimetablesModule, VocabularyModule, RelationsModule, SettingsModule],
  providers: [
    SampleMarks,
    AtomActors,
    AtomHoldings,
    AtomRepository,
    DocumentService,
    EadUnits,
    ExportRepository,
    ExportService,
    ExportedInstitutions,
    RecordLinkRepository,
    LinkedInstitutions,
    LinkedRecords,
    LinkedUnits,
    PublishedRecords,
    RelationTargets,
    ...FORMATS,
  ],
  exports: [SampleMarks, DocumentService, ExportRepository, ExportService],
})
export class ExportModule {}
