import { AtomNames, authorityRow, relationshipRows } from '@metroon/formats';
import { compact, originalOf, valuesOf } from '@metroon/language';
import { currentNamesOf, distinct, headingOf } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { RelationTargets } from '../authorities/relation-targets';
import { PublishedRecords } from '../published-records';
import { SampleMarks } from '../sample-marks';
import { withNewName, type AtomRun, type RecordRows } from './atom-run';
import { AtomRepository } from './atom.repository';

/** The rows of AtoM's authority records and of their relationships. */
@Injectable()
export class AtomActors {
  constructor(
    private readonly records: PublishedRecords,
    private readonly repository: AtomRepository,
    private readonly targets: RelationTargets,
    private readonly marks: SampleMarks,
  ) {}

  async *authorities(run: AtomRun, ids: string[]): AsyncGenerator<RecordRows> {
    const names = await this.namesAmong(ids);
    for await (const batch of this.records.authorities(ids)) {
      for (const { id, record } of batch) {
        const label = originalOf(headingOf(record)).text;
        const output = authorityRow(record, names.give(label, record.identifier), run);
        run.actors.set(id, output.actor);
        yield { kind: 'authority', id, label, ...withNewName(output, label, output.actor.name) };
      }
    }
  }

  async *relationships(run: AtomRun, ids: string[]): AsyncGenerator<RecordRows> {
    const written = new Set<string>();
    for await (const batch of this.records.authorities(ids)) {
      for (const authority of batch) {
        const { id, record, sample } = authority;
        const subject = run.actors.get(id);
        const targets = await this.targets.of(authority);
        const relations = record.relations.map((relation, index) => ({
          ...relation,
          // These rows are a file of their own, which would otherwise add to a real creator of the same name.
          note: sample ? this.marks.withNotice(relation.note, headingOf(record).original) : relation.note,
          object: run.actors.get(targets[index]?.id ?? ''),
        }));
        if (subject)
          yield {
            kind: 'authority',
            id,
            label: subject.name,
            ...relationshipRows(subject, relations, written),
          };
      }
    }
  }

  /** Parallel names count as namesakes too, because our own import also finds a creator by them. */
  private async namesAmong(ids: string[]): Promise<AtomNames> {
    const names = new AtomNames();
    names.count(await this.repository.getHeadings('authority'));
    for await (const batch of this.records.authorities(ids))
      for (const { record } of batch)
        names.count(
          distinct(
            [originalOf(headingOf(record)).text, ...currentNamesOf(record).flatMap(valuesOf)],
            compact,
          ).slice(1),
        );
    return names;
  }
}
