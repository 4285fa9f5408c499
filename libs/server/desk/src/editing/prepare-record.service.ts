import { areaScopes } from '@metroon/identity';
import { textIn, UNDETERMINED } from '@metroon/language';
import {
  authoritySchema,
  carryItemIds,
  descriptionSchema,
  emptyAuthority,
  emptyDescription,
  emptyInstitution,
  enteredFaults,
  flagTranslations,
  institutionSchema,
  MINTED,
  overlongField,
  withSentIds,
  type Authority,
  type Description,
  type Institution,
  type RecordKind,
} from '@metroon/model';
import { Gazetteer, isCountryCode } from '@metroon/places';
import { HttpProblem, type Actor } from '@metroon/platform';
import {
  authorityIdentifier,
  DescriptionRepository,
  institutionIdentifier,
  InstitutionRepository,
  type AnyRecord,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { z } from 'zod';
import { PatternService } from '../settings/pattern.service';
import { CreatorLinkService } from './creator-link.service';
import { holderOfEdit } from './holder-of-edit';
import { keepHoursProseWithSite } from './keep-hours-prose';
import { keepMinimal } from './keep-minimal';
import { prepareSites } from './prepare-sites';
import { readSpans } from './read-spans';

/** A record as someone sent it. */
export interface Given<Content = AnyRecord> {
  id: string;
  fields: Record<string, unknown>;
  before: Content | undefined;
  /** For a new creator: the institution that maintains it. */
  maintainerId?: string;
}

const NO_NAME = textIn(UNDETERMINED, '');

function valid<Content>(schema: z.ZodType<Content>, fields: object, before: Content | undefined): Content {
  const overlong = overlongField(fields);
  if (overlong) throw new HttpProblem(422, 'tooLong', overlong);
  const { data, error } = schema.safeParse(readSpans(fields, before));
  const fault = error ? error.issues[0]?.path : enteredFaults(data, before)[0];
  if (error || fault) throw new HttpProblem(422, 'badField', { field: fault?.join('.') ?? '' });
  return flagTranslations(before, carryItemIds(before, withSentIds(fields, data)));
}

/** A minted identifier becomes an alias when a real one arrives, and so does any other that is replaced. */
function identifiers({ fields, before }: Given<Institution | Authority>, minted: string): object {
  const {
    identifier = before?.identifier,
    identifierScheme = fields.identifier ? undefined : before?.identifierScheme,
    aliases = [],
  } = fields;
  if (!identifier) return { identifier: minted, identifierScheme: MINTED };
  if (!before || identifier === before.identifier || !Array.isArray(aliases))
    return { identifier, identifierScheme };
  const others = (aliases as { value?: string }[]).filter(
    (alias) => alias?.value !== before.identifier && alias?.value !== identifier,
  );
  return {
    identifier,
    identifierScheme: identifierScheme === MINTED ? undefined : identifierScheme,
    aliases: [...others, { value: before.identifier, scheme: before.identifierScheme }],
  };
}

/** Makes a valid record of what a person sent: it fills what follows from the rest, and keeps what is not theirs to set. */
@Injectable()
export class PrepareRecordService {
  constructor(
    private readonly institutions: InstitutionRepository,
    private readonly descriptions: DescriptionRepository,
    private readonly patterns: PatternService,
    private readonly creatorLinks: CreatorLinkService,
    private readonly gazetteer: Gazetteer,
  ) {}

  async prepare(actor: Actor, kind: RecordKind, given: Given, manager: EntityManager): Promise<AnyRecord> {
    if (kind === 'institution') return this.institution(actor, given as Given<Institution>, manager);
    return kind === 'authority'
      ? this.authority(actor, given as Given<Authority>)
      : this.description(actor, given as Given<Description>, manager);
  }

  private async institution(
    { account }: Actor,
    given: Given<Institution>,
    manager: EntityManager,
  ): Promise<Institution> {
    const { id, fields, before } = given;
    const country =
      fields.country ?? (!before && account.countries.length === 1 ? account.countries[0] : undefined);
    const record = valid(
      institutionSchema,
      {
        ...emptyInstitution(NO_NAME),
        ...fields,
        ...identifiers(given, institutionIdentifier(id, typeof country === 'string' ? country : undefined)),
        country,
        inferredCountry: country === before?.country ? before?.inferredCountry : undefined,
        // Only `ConfirmationService` sets this date. `before` may be an earlier version, so the latest is read.
        confirmedOn: (await this.institutions.getAny(manager, id))?.record.confirmedOn,
        toComplete: undefined,
        mergedInto: undefined,
        unmapped: before?.unmapped ?? [],
      },
      before,
    );
    if (record.country && !isCountryCode(record.country))
      throw new HttpProblem(422, 'badField', { field: 'country' });
    if (fields.identifier) await this.patterns.assertFits(manager, record, before);
    else if (!before)
      record.identifier = (await this.patterns.next(manager, record.country)) ?? record.identifier;
    const holders =
      record.identifier === before?.identifier
        ? []
        : await this.institutions.findByIdentifier(record.identifier, manager);
    if (holders.some((other) => other.id !== id && other.record.country === record.country))
      throw new HttpProblem(409, 'identifierTaken', { value: record.identifier });
    const kept = keepHoursProseWithSite(keepMinimal(record, before), before);
    return prepareSites(kept, before?.sites ?? [], this.gazetteer);
  }

  private authority({ account }: Actor, given: Given<Authority>): Authority {
    const { id, fields, before, maintainerId = account.institutionIds[0] } = given;
    const record = valid(
      authoritySchema,
      {
        ...emptyAuthority(NO_NAME),
        ...fields,
        ...identifiers(given, authorityIdentifier(id)),
        scopes: before?.scopes ?? (maintainerId ? [`holder:${maintainerId}`] : areaScopes(account)),
        toComplete: undefined,
        mergedInto: undefined,
        unmapped: before?.unmapped ?? [],
      },
      before,
    );
    return keepMinimal(record, before);
  }

  private async description(
    actor: Actor,
    { id, fields, before }: Given<Description>,
    manager: EntityManager,
  ): Promise<Description> {
    const parentId = typeof fields.parentId === 'string' ? fields.parentId : null;
    const line = parentId ? await this.descriptions.getLine(manager, parentId) : [];
    if (parentId && (line.length === 0 || line.some((above) => above.id === id || above.removed)))
      throw new HttpProblem(422, 'badParent');
    const keepsPlace = before?.parentId === parentId;
    const formerLine =
      before?.parentId && !parentId ? await this.descriptions.getLine(manager, before.parentId) : [];
    const record = valid(
      descriptionSchema,
      {
        ...emptyDescription((fields.title as Description['title'])?.original ?? actor.lang),
        ...fields,
        parentId,
        rootId: line[0]?.id ?? id,
        // A unit that becomes a fonds of its own stays with its holder.
        ...holderOfEdit(fields, before, formerLine.findLast((above) => above.record.holderId)?.record),
        position:
          fields.position ??
          (keepsPlace ? before.position : await this.descriptions.nextPosition(manager, parentId)),
        source: before?.source ?? {},
        unmapped: before?.unmapped ?? [],
      },
      before,
    );
    if (!record.title && !record.identifier && record.dates.length === 0 && !record.container)
      throw new HttpProblem(422, 'badField', { field: 'title' });
    if (record.holderId && !(await this.institutions.getAny(manager, record.holderId)))
      throw new HttpProblem(422, 'badField', { field: 'holderId' });
    await this.creatorLinks.assertNamesCanShow(record, before, manager);
    return record;
  }
}
