import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { TermEntity } from './term.entity';
import { TermRepository } from './term.repository';
import { VocabularyService } from './vocabulary.service';

@Module({
  imports: [TypeOrmModule.forFeature([TermEntity])],
  providers: [TermRepository, VocabularyService],
  exports: [TermRepository, VocabularyService],
})
export class VocabularyModule {}
