import {
  agencyCode,
  EAD_NAMESPACES,
  EAD_SCHEMAS,
  EadWriter,
  type EadDocument,
  type EadUnit,
  type EadVersion,
} from '@metroon/formats';
import { showText } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import { descriptionPath } from '@metroon/model';
import { headingOfUnit, type PublishedUnit } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { ExportJob, XmlDocument } from '../export-format';
import { XmlFormat } from '../xml-format';
import { EadUnits } from './ead-units';

const dayOf = (time: Date): string => time.toISOString().slice(0, 10);

function labelOf({ id, record }: PublishedUnit | EadUnit, lang: string): string {
  const heading = headingOfUnit(record);
  return heading ? showText(heading, lang).text : id;
}

const namesPresumedHolder = ({ holder, statesHolder, record }: EadUnit): boolean =>
  holder !== undefined && statesHolder && record.inferredHolder === true;

@Injectable()
abstract class EadFormat extends XmlFormat {
  abstract override readonly name: EadVersion;
  readonly kinds = ['description'] as const;

  constructor(
    private readonly units: EadUnits,
    private readonly locales: Locales,
  ) {
    super();
  }

  async *documents(job: ExportJob, ids: string[]): AsyncGenerator<XmlDocument> {
    for (const id of ids) {
      const above = await this.units.getWithAncestors(id);
      const top = above.pop();
      if (top) yield { id, identifier: top.localCode ?? undefined, root: this.write(job, top, above) };
    }
  }

  private async *write(job: ExportJob, top: PublishedUnit, above: PublishedUnit[]): AsyncGenerator<string> {
    const writer = new EadWriter(this.describe(job, top, above));
    for await (const batch of this.units.from(top, above)) {
      if (batch[0]?.depth === 0)
        for (const key of this.shortcomings(batch[0]))
          job.note({ kind: 'description', id: top.id, label: labelOf(top, job.lang), key });
      for (const unit of batch.filter(namesPresumedHolder))
        job.note({
          kind: 'description',
          id: unit.id,
          label: labelOf(unit, job.lang),
          key: 'ead:inferredHolderNamed',
        });
      yield batch.map((unit) => writer.add(unit)).join('');
    }
    yield writer.end();
  }

  private shortcomings({ record, holder }: EadUnit): string[] {
    const suitsPortal = this.name === 'ead3' || (holder?.country && agencyCode(holder));
    return [
      ...(record.level ? [] : ['ead:noLevel']),
      ...(record.inferredHolder ? ['ead:inferredHolder'] : []),
      ...(suitsPortal ? [] : ['ead:noAgencyCode']),
    ];
  }

  /** The words that the file needs of its own are in the finding aid's language, if the interface has that. */
  private describe(job: ExportJob, top: PublishedUnit, above: PublishedUnit[]): EadDocument {
    const lang = this.locales.closest([top.record.lang, job.lang]) ?? DEFAULT_LANGUAGE;
    const translate = this.locales.translator(lang);
    const units = above.map((unit) => labelOf(unit, top.record.lang)).join(' › ');
    return {
      version: this.name,
      agency: job.agency,
      url: job.origin && job.origin + descriptionPath(lang, top.id),
      published: dayOf(top.createdAt),
      revised: top.revisedAt ? dayOf(top.revisedAt) : undefined,
      context: units && translate({ key: 'ead:partOf', values: { units } }),
      headings: {
        rules: translate({ key: 'standards:isad.rules' }),
        descriptionDates: translate({ key: 'standards:isad.descriptionDates' }),
        classification: translate({ key: 'ead:classification' }),
        relationshipDates: translate({ key: 'ead:relationshipDates' }),
      },
    };
  }
}

@Injectable()
export class Ead2002Format extends EadFormat {
  readonly name = 'ead2002';
  readonly namespace = EAD_NAMESPACES.ead2002;
  readonly schema = EAD_SCHEMAS.ead2002;
}

@Injectable()
export class Ead3Format extends EadFormat {
  readonly name = 'ead3';
  readonly namespace = EAD_NAMESPACES.ead3;
  readonly schema = EAD_SCHEMAS.ead3;
}
