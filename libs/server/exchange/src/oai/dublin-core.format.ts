import {
  creatorInDublinCore,
  DUBLIN_CORE,
  findingAidInDublinCore,
  institutionInDublinCore,
  type Xml,
} from '@metroon/formats';
import { distinct, headingOf, RECORD_KINDS, referenceCodeOf, type RecordKind } from '@metroon/model';
import {
  headingOfUnit,
  PublishedAuthorityRepository,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  statedHolderId,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { ExportJob } from '../export/export-format';
import { SampleMarks } from '../export/sample-marks';
import { permanentPath } from './permanent-path';

/** `oai_dc`: a summary of any item. Of a finding aid it has the top level. */
@Injectable()
export class DublinCoreFormat {
  readonly kinds = RECORD_KINDS;
  readonly namespace = DUBLIN_CORE.namespace;
  readonly schema = DUBLIN_CORE.schema;

  constructor(
    private readonly institutions: PublishedInstitutionRepository,
    private readonly authorities: PublishedAuthorityRepository,
    private readonly descriptions: PublishedDescriptionRepository,
    private readonly marks: SampleMarks,
  ) {}

  async *documents({ origin }: ExportJob, ids: string[]): AsyncGenerator<{ id: string; root: string[] }> {
    const units = await this.descriptions.getMany(ids);
    const creators = await this.authorities.getMany(ids);
    const institutions = await this.institutions.getMany(
      distinct([...ids, ...units.flatMap(({ holderId }) => holderId ?? [])]),
    );
    const unitsById = new Map(units.map((unit) => [unit.id, unit]));
    const write = (id: string): Xml | undefined => {
      const urlAs = (kind: RecordKind): string | undefined =>
        origin && `${origin}/${permanentPath({ kind, id })}`;
      const institution = institutions.get(id);
      const creator = creators.get(id);
      const unit = unitsById.get(id);
      const notice = (institution ?? creator ?? unit)?.sample
        ? this.marks.notice(unit?.record.lang)
        : undefined;
      if (institution)
        return institutionInDublinCore(institution.record, { url: urlAs('institution'), notice });
      if (creator) return creatorInDublinCore(creator.record, { url: urlAs('authority'), notice });
      if (!unit) return undefined;
      const holder = institutions.get(statedHolderId(unit) ?? '')?.record;
      return findingAidInDublinCore(unit.record, {
        url: urlAs('description'),
        notice,
        heading: headingOfUnit(unit.record),
        referenceCode: referenceCodeOf(holder, unit.localCode) ?? undefined,
        holder: holder && headingOf(holder),
      });
    };
    for (const id of ids) {
      const root = write(id);
      if (root) yield { id, root: [root.markup] };
    }
  }
}
