import { ATOM_SCOPE, warning, type Problem, type Reading } from '@metroon/formats';
import { Gazetteer } from '@metroon/places';
import { AuthorityRepository, InstitutionRepository } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { ArchivalRun } from './archival-run';
import { AuthorityImportService } from './authorities/authority-import.service';
import { AuthorityPool } from './authorities/authority-pool';
import { FindingAidImportService } from './holdings/finding-aid-import.service';
import { HolderFinder } from './holders/holder-finder';
import { ListedHolders } from './holders/listed-holders';
import { MinimalHolderService } from './holders/minimal-holder.service';
import { nameOf } from './arrival';
import type { FileContext, Matched } from './import-options';
import { emptyTally, type Tally } from './import-report';

/** Brings the descriptions and authority records that were read from one file into the directory. */
@Injectable()
export class ArchivalImportService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly authorityImport: AuthorityImportService,
    private readonly findingAidImport: FindingAidImportService,
    private readonly listedHolders: ListedHolders,
    private readonly minimalHolders: MinimalHolderService,
    private readonly gazetteer: Gazetteer,
  ) {}

  async store(
    context: FileContext,
    reading: Reading,
  ): Promise<{ tally: Tally; problems: Problem[]; matched: Matched; learnedKeys: string[] }> {
    const tally = emptyTally();
    const run: ArchivalRun = {
      ...context,
      pool: new AuthorityPool(this.authorities, context),
      holders: new HolderFinder(this.institutions, this.listedHolders, this.gazetteer, context),
      atomScope: ATOM_SCOPE + (context.options.source ?? ''),
      claimed: new Set(),
      descriptions: tally.descriptions,
      problems: [],
    };
    await this.authorityImport.store(run, reading.authorities, reading.format);
    await this.findingAidImport.store(run, reading.findingAids);
    await this.minimalHolders.fill(context, [...run.holders.mentions.values()]);
    for (const [given, holder] of run.holders.reworded)
      run.problems.push(warning('holderReworded', { given, name: nameOf(holder) }));
    await this.findingAidImport.remove(run, reading.deletions);
    for (const outcome of run.pool.outcomes.values()) tally.authorities[outcome]++;
    tally.institutions.created = run.holders.created.length;
    const findingAids = Array.from(run.claimed, (claim) => claim.replace(/ .*/, ''));
    return {
      tally,
      problems: run.problems,
      learnedKeys: run.holders.learnedKeys,
      matched: { findingAids, authorities: [...run.pool.outcomes.keys()] },
    };
  }
}
