import { AtomNames, descriptionRows, institutionRow } from '@metroon/formats';
import { originalOf } from '@metroon/language';
import { Lexicon } from '@metroon/locales';
import { headingOf, type PublicDescription } from '@metroon/model';
import { headingOfUnit, historyOf, PublishedDescriptionRepository, VocabularyService } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { PublishedRecords, type UnitInTree } from '../published-records';
import { TreeHolders } from '../tree-holders';
import { withNewName, type AtomRun, type RecordRows } from './atom-run';
import { AtomRepository } from './atom.repository';

/** The rows of AtoM's institutions and of what they hold. */
@Injectable()
export class AtomHoldings {
  constructor(
    private readonly records: PublishedRecords,
    private readonly repository: AtomRepository,
    private readonly units: PublishedDescriptionRepository,
    private readonly vocabulary: VocabularyService,
    private readonly lexicon: Lexicon,
  ) {}

  async *institutions(run: AtomRun, ids: string[]): AsyncGenerator<RecordRows> {
    const names = new AtomNames();
    names.count(await this.repository.getHeadings('institution'));
    const labels = await this.vocabulary.allLabels();
    const context = {
      ...run,
      labelOf: (type: string, lang: string) => labels.of('type', lang)(type).label.text,
    };
    for await (const batch of this.records.institutions(ids)) {
      for (const published of batch) {
        const { id, record } = published;
        const label = originalOf(headingOf(record)).text;
        const name = names.give(label, record.identifier);
        run.repositories.set(id, name);
        const output = institutionRow({ id, name, record, history: historyOf(published) }, context);
        yield { kind: 'institution', id, label, ...withNewName(output, label, name) };
      }
    }
  }

  async *descriptions(run: AtomRun, ids: string[]): AsyncGenerator<RecordRows> {
    for (const topId of ids) {
      let fonds = '';
      const holders = new TreeHolders();
      for await (const batch of this.records.tree(topId)) {
        for (const unit of batch) {
          const { id, depth, firstAtHolder } = unit;
          const record = depth === 0 ? await this.standingAlone(unit) : unit.record;
          const heading = headingOfUnit(record);
          const label = heading ? originalOf(heading).text : id;
          if (depth === 0) fonds = record.identifier ?? label;
          const holder = run.repositories.get(holders.idFor(unit) ?? '');
          const place = {
            id,
            parentId: (depth > 0 && record.parentId) || undefined,
            repository: depth === 0 || firstAtHolder ? holder : undefined,
            location: [holder, fonds].filter(Boolean).join(', '),
            actors: record.creators.map(({ authorityId }) => run.actors.get(authorityId ?? '')?.name),
            levelName: record.levelName ?? this.lexicon.levels.get(record.level ?? ''),
          };
          const { rows, notes } = descriptionRows(record, place, run);
          if (place.repository && record.inferredHolder) notes.push({ key: 'ead:inferredHolderNamed' });
          yield { kind: 'description', id, label, rows, notes };
        }
      }
    }
  }

  /** A part of a fonds that is exported alone states the creators that it inherits. */
  private async standingAlone({ id, record, localCode }: UnitInTree): Promise<PublicDescription> {
    if (record.parentId === null) return record;
    const line = await this.units.getWithAncestors(id);
    const creators = line.findLast((unit) => unit.record.creators.length > 0)?.record.creators ?? [];
    return { ...record, creators, identifier: localCode ?? undefined };
  }
}
