import { identifiersOf, MINTED, type InstitutionDraft } from '@metroon/model';
import { HttpProblem } from '@metroon/platform';
import { identifierKey } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { fitsTemplate, nthIdentifier } from './identifier-template';
import { PatternRepository } from './pattern.repository';

const TRIED_AT_ONCE = 500;

/** Applies each country's pattern to the identifiers of its institutions (ISDIAH 5.1.1). */
@Injectable()
export class PatternService {
  constructor(private readonly patterns: PatternRepository) {}

  /** Gives the lowest free identifiers to the records that have none. Where a pattern is full, they stay without. */
  async mint(manager: EntityManager, items: { record: InstitutionDraft }[]): Promise<void> {
    const templates = await this.patterns.templates(manager);
    if (templates.size === 0) return;
    const given = new Set(
      items.flatMap(({ record }) => identifiersOf(record).map(({ value }) => identifierKey(value))),
    );
    for (const [country, template] of templates) {
      const free = this.freeIdentifiers(manager, template, given);
      for (const item of items.filter(({ record }) => record.country === country && !record.identifier)) {
        const { done, value: identifier } = await free.next();
        if (done) break;
        given.add(identifierKey(identifier));
        item.record = { ...item.record, identifier, identifierScheme: MINTED };
      }
    }
  }

  async next(manager: EntityManager, country = ''): Promise<string | undefined> {
    const template = (await this.patterns.templates(manager)).get(country);
    return template && ((await this.freeIdentifiers(manager, template, new Set()).next()).value ?? undefined);
  }

  /** An identifier that a record had before its country got a pattern may stay. */
  async assertFits(
    manager: EntityManager,
    { identifier, country }: InstitutionDraft,
    before?: InstitutionDraft,
  ): Promise<void> {
    if (!identifier || identifier === before?.identifier) return;
    const template = (await this.patterns.templates(manager)).get(country ?? '');
    if (template && !fitsTemplate(template, identifier))
      throw new HttpProblem(422, 'council:errors.identifier', {
        identifier,
        template,
        example: nthIdentifier(template, 1) ?? '',
      });
  }

  private async *freeIdentifiers(
    manager: EntityManager,
    template: string,
    given: Set<string>,
  ): AsyncGenerator<string, void> {
    for (let first = 1; nthIdentifier(template, first); first += TRIED_AT_ONCE) {
      const offers = Array.from(
        { length: TRIED_AT_ONCE },
        (_, index) => nthIdentifier(template, first + index) ?? [],
      ).flat();
      const taken = await this.patterns.keysInUse(manager, offers.map(identifierKey));
      yield* offers.filter((offer) => !taken.has(identifierKey(offer)) && !given.has(identifierKey(offer)));
    }
  }
}
