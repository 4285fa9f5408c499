import { Module } from '@nestjs/common';
import { TermRepository } from './term.repository';
import { VocabularyService } from './vocabulary.service';

@Module({
  providers: [TermRepository, VocabularyService],
  exports: [TermRepository, VocabularyService],
})
export class VocabularyModule {}
