import { scriptOfLanguage, textsIn, UNDETERMINED } from '@metroon/language';
import { SITE_PROSE_KEYS } from './elements';
import type { LevelOfDetail, Status } from './kinds';
import type { PublicInstitution } from './institution';

/** When a record was first published and last changed. */
export interface PublicationHistory {
  createdAt: string;
  revisedAt: string | null;
}

export interface ControlArea extends PublicationHistory {
  descriptionIdentifier: string;
  status: Status;
  levelOfDetail: LevelOfDetail;
  languages: string[];
  scripts: string[];
}

/** ISDIAH 5.6.5: minimal is the mandatory elements alone, and full is all of them. */
export function levelOfDetail(record: PublicInstitution): LevelOfDetail {
  const filled = SITE_PROSE_KEYS.filter((key) => record[key] ?? record.sites.some((site) => site[key]));
  if (filled.length === SITE_PROSE_KEYS.length) return 'full';
  const hasContacts = record.contactPersons.length > 0 || record.sites.some((s) => s.contacts.length > 0);
  return filled.length > 0 || hasContacts ? 'partial' : 'minimal';
}

/** The control area (ISDIAH 5.6): what the record states, with the gaps filled from its revisions. */
export function controlArea(id: string, record: PublicInstitution, history: PublicationHistory): ControlArea {
  const used = textsIn(record).flatMap((text) => Object.keys(text.texts));
  const languages = [...new Set([...record.languages, ...used])].filter((tag) => tag !== UNDETERMINED);
  const scripts = [...record.scripts, ...languages.flatMap((tag) => scriptOfLanguage(tag) ?? [])];
  return {
    ...history,
    descriptionIdentifier: record.descriptionIdentifier ?? (record.country ? `${record.country}/${id}` : id),
    status: record.status ?? (history.revisedAt ? 'revised' : 'final'),
    levelOfDetail: record.levelOfDetail ?? levelOfDetail(record),
    languages,
    scripts: [...new Set(scripts)],
  };
}
