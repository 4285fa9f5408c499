import { textIn, type Text } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import { headingOf, sampleNotice } from '@metroon/model';
import type { PublishedAuthority, PublishedInstitutionEntity, PublishedUnit } from '@metroon/store';
import { Injectable } from '@nestjs/common';

/**
 * Adds a notice to the notes of sample records. Every format has a place for notes, and other systems keep and
 * show them, so the mark needs no extension of any schema. `readSampleMarks` takes it out again.
 */
@Injectable()
export class SampleMarks {
  constructor(private readonly locales: Locales) {}

  notice(tag = DEFAULT_LANGUAGE): string {
    const translate = this.locales.translator(this.locales.closest([tag]) ?? DEFAULT_LANGUAGE);
    return sampleNotice((key) => translate({ key }));
  }

  agent<Agent extends PublishedInstitutionEntity | PublishedAuthority>(agent: Agent): Agent {
    const { record, sample } = agent;
    if (!sample) return agent;
    const maintenanceNotes = this.withNotice(record.maintenanceNotes, headingOf(record).original);
    return { ...agent, record: { ...record, maintenanceNotes } };
  }

  unit<Unit extends PublishedUnit>(unit: Unit): Unit {
    const { record, sample } = unit;
    return sample
      ? { ...unit, record: { ...record, notes: this.withNotice(record.notes, record.lang) } }
      : unit;
  }

  /** Each language gets it, because some formats keep only one. */
  withNotice(notes: Text | undefined, lang: string): Text {
    if (!notes) return textIn(lang, this.notice(lang));
    const versions = Object.entries(notes.texts).map(
      ([tag, text]) => [tag, `${text}\n\n${this.notice(tag)}`] as const,
    );
    return { ...notes, texts: Object.fromEntries(versions) };
  }
}
