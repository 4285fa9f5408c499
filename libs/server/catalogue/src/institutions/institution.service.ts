import {
  controlArea,
  distinct,
  headingOf,
  institutionPath,
  INVERSE_RELATION,
  mainSite,
  pinnedSites,
  type InstitutionView,
  type RelatedInstitution,
} from '@metroon/model';
import { HttpProblem, Moved, type Reader } from '@metroon/platform';
import {
  describes,
  HarvestedRecordRepository,
  historyOf,
  InstitutionRepository,
  isId,
  ownAuthorityKeys,
  PublishedAuthorityRepository,
  PublishedInstitutionRepository,
  Timetables,
  VocabularyService,
  type PublishedInstitutionEntity,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../descriptions/holdings.service';
import { statusBeside } from '../hours/status-beside';
import { instantOrNow, VisitService } from '../hours/visit.service';
import { authorityLink } from '../summaries/links';
import { headingFor } from './institution-heading';

type When = { at?: string; weekFrom?: string };
type Published = Map<string, PublishedInstitutionEntity>;

function relatedTo(
  reader: Reader,
  { id, record }: PublishedInstitutionEntity,
  others: Published,
): RelatedInstitution[] {
  const linkTo = (other: PublishedInstitutionEntity): Pick<RelatedInstitution, 'name' | 'url'> => ({
    name: headingOf(other.record),
    url: institutionPath(reader.interfaceLang, other.id),
  });
  const own = record.relations.map(({ institutionId = '', ...relation }) => {
    const other = others.get(institutionId);
    return { ...relation, ...(other ? linkTo(other) : { url: null }) };
  });
  const theirs = [...others.values()].flatMap((other) =>
    other.record.relations
      .filter(({ institutionId }) => institutionId === id)
      .map(({ kind, dates, note }) => ({ kind: INVERSE_RELATION[kind], dates, note, ...linkTo(other) })),
  );
  return distinct([...own, ...theirs], ({ kind, url, name }) => JSON.stringify([kind, url ?? name]));
}

@Injectable()
export class InstitutionService {
  constructor(
    private readonly published: PublishedInstitutionRepository,
    private readonly institutions: InstitutionRepository,
    private readonly timetables: Timetables,
    private readonly visits: VisitService,
    private readonly holdings: HoldingsService,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly vocabulary: VocabularyService,
    private readonly harvested: HarvestedRecordRepository,
  ) {}

  async getPublished(id: string): Promise<PublishedInstitutionEntity> {
    const entity = isId(id) ? (await this.published.getMany([id])).get(id) : undefined;
    if (entity) return entity;
    const gone = isId(id) ? await this.institutions.getRemoved(id) : undefined;
    if (gone?.mergedInto) throw new Moved(id, gone.mergedInto);
    throw gone ? new HttpProblem(410, 'removed') : new HttpProblem(404, 'noSuchInstitution');
  }

  /** `at` is the instant of its state, and `weekFrom` the first of the seven days whose hours it gives. */
  async get(reader: Reader, id: string, when: When = {}): Promise<InstitutionView> {
    return this.view(reader, await this.getPublished(id), when);
  }

  async view(
    reader: Reader,
    entity: PublishedInstitutionEntity,
    { at, weekFrom }: When = {},
  ): Promise<InstitutionView> {
    const instant = instantOrNow(at);
    const { id, record, version } = entity;
    const targets = record.relations.flatMap(({ institutionId }) => institutionId ?? []);
    const others = await this.published.getMany([...targets, ...(await this.published.findRelatedTo(id))]);
    const typeLabel = await this.vocabulary.labeller('type', record.types, reader.lang);
    const authority = (await this.authorities.findByKeys(ownAuthorityKeys(record))).find((one) =>
      describes(one.record, record),
    );
    return {
      ...record,
      ...headingFor(reader, entity, pinnedSites(record.sites)[0], typeLabel),
      // The id of an unpublished record must not reach the public.
      relations: record.relations.map((relation) =>
        others.has(relation.institutionId ?? '') ? relation : { ...relation, institutionId: undefined },
      ),
      version,
      ...statusBeside(this.timetables, record, {
        at: instant,
        lang: reader.lang,
        shown: mainSite(record.sites),
      }),
      visits: this.visits.describe(reader, record, instant, weekFrom),
      related: relatedTo(reader, entity, others),
      fonds: await this.holdings.fondsOf(reader, id),
      authorityRecord: authority ? authorityLink(reader, authority) : null,
      harvestedFrom: await this.harvested.getSourceName(id),
      control: controlArea(id, record, historyOf(entity)),
    };
  }
}
