import type { ExportedInstitution } from '@metroon/formats';
import { showText, textIn, UNDETERMINED, type Text } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import { headingOf, type PublicationHistory } from '@metroon/model';
import { historyOf, PublishedInstitutionRepository, TermRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { PublishedRecords } from '../published-records';

@Injectable()
export class ExportedInstitutions {
  constructor(
    private readonly records: PublishedRecords,
    private readonly published: PublishedInstitutionRepository,
    private readonly terms: TermRepository,
    private readonly lexicon: Lexicon,
  ) {}

  /** With the labels of their types, and without their links to records that the public cannot see. */
  async *batches(
    ids: string[] = [],
  ): AsyncGenerator<(ExportedInstitution & { history: PublicationHistory })[]> {
    const labels = await this.terms.labels('type');
    for await (const batch of this.records.institutions(ids)) {
      const targets = await this.published.getMany(
        batch.flatMap(({ record }) => record.relations.flatMap(({ institutionId }) => institutionId ?? [])),
      );
      yield batch.map((entity) => {
        const { id, record } = entity;
        const relations = record.relations.map((relation) =>
          targets.has(relation.institutionId ?? '') ? relation : { ...relation, institutionId: undefined },
        );
        const { original } = headingOf(record);
        const types = record.types.map(
          (code) => this.builtInLabel(code, original) ?? labels.get(code) ?? textIn(UNDETERMINED, code),
        );
        return { id, record: { ...record, relations }, types, history: historyOf(entity) };
      });
    }
  }

  /** Every directory has the translations of built-in types, so one label that imports as the same type is enough. */
  private builtInLabel(code: string, lang: string): Text | undefined {
    const label = this.lexicon.types.get(code);
    if (!label) return undefined;
    const { text } = showText(label, lang);
    return textIn(lang, this.lexicon.meaning('types', text)?.code === code ? text : code);
  }
}
