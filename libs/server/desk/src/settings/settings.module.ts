import { MailComposerModule } from '@metroon/platform';
import { SavingModule, VocabularyModule } from '@metroon/store';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DirectoryProfileEntity } from './directory-profile.entity';
import { DirectoryProfileRepository } from './directory-profile.repository';
import { DirectoryProfileService } from './directory-profile.service';
import { PatternDeskService } from './pattern-desk.service';
import { PatternEntity } from './pattern.entity';
import { PatternRepository } from './pattern.repository';
import { PatternService } from './pattern.service';
import { SettingsController } from './settings.controller';
import { TypeDeskService } from './type-desk.service';

@Module({
  imports: [
    TypeOrmModule.forFeature([DirectoryProfileEntity, PatternEntity]),
    MailComposerModule,
    SavingModule,
    VocabularyModule,
  ],
  controllers: [SettingsController],
  providers: [
    DirectoryProfileRepository,
    DirectoryProfileService,
    PatternDeskService,
    PatternRepository,
    PatternService,
    TypeDeskService,
  ],
  exports: [DirectoryProfileRepository, DirectoryProfileService, PatternService],
})
export class SettingsModule {}
