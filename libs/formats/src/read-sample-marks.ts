import type { Text } from '@metroon/language';
import { SAMPLE_MARK, type DescriptionDraft } from '@metroon/model';
import type { Reading } from './reading';

const NOTICE = new RegExp(`${SAMPLE_MARK}.*`, 'g');

const hasNotice = (text: Text | undefined): boolean =>
  Object.values(text?.texts ?? {}).some((version) => version.includes(SAMPLE_MARK));

function withoutNotice(text: Text | undefined): Text | undefined {
  if (!text || !hasNotice(text)) return text;
  const left = Object.entries(text.texts)
    .map(([lang, version]) => [lang, version.replace(NOTICE, '').trim()] as const)
    .filter(([, version]) => version);
  const [first] = left.find(([lang]) => lang === text.original) ?? left[0] ?? [];
  return first ? { ...text, original: first, texts: Object.fromEntries(left) } : undefined;
}

/** Dublin Core has no notes, so there the notice is a description. */
const isSampleUnit = ({ notes, scopeAndContent }: DescriptionDraft): boolean =>
  hasNotice(notes) || hasNotice(scopeAndContent);

/** Sets `sample` on the records whose notes say that they are sample data, and takes that notice out. */
export function readSampleMarks(reading: Reading): Reading {
  for (const entry of [...reading.entries, ...reading.authorities]) {
    if (!hasNotice(entry.record.maintenanceNotes)) continue;
    entry.sample = true;
    entry.record.maintenanceNotes = withoutNotice(entry.record.maintenanceNotes);
  }
  // AtoM's file of relationships has no other notes.
  for (const entry of reading.authorities)
    for (const relation of entry.record.relations.filter(({ note }) => hasNotice(note))) {
      entry.sample = true;
      relation.note = withoutNotice(relation.note);
    }
  for (const aid of reading.findingAids) {
    if (!isSampleUnit(aid.units[0].record)) continue;
    aid.sample = true;
    for (const unit of aid.units) {
      const { record } = unit;
      unit.record = {
        ...record,
        notes: withoutNotice(record.notes),
        scopeAndContent: withoutNotice(record.scopeAndContent),
      };
    }
  }
  return reading;
}
