import type { Reading } from '@metroon/formats';
import { originalOf } from '@metroon/language';
import { headingOf } from '@metroon/model';

const LONGEST_NAME = 200;
/** The first element with a name or title in EAD, EAG, EAC-CPF or Dublin Core, and the text that it begins with. */
const NAME_ELEMENT = /<(?:[\w.-]{1,40}:)?(?:unittitle|autform|part|title)(?:\s[^<>]*)?>\s*([^<\s][^<]*)/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const shortened = (name: string | undefined): string | undefined =>
  name
    ?.slice(0, LONGEST_NAME)
    .replace(/[\s\0]+/g, ' ')
    .trim()
    .toWellFormed();

/** The name or title of the record that was read. */
export function nameInReading({ entries, authorities, findingAids }: Reading): string | undefined {
  const named = entries[0] ?? authorities[0];
  const name = named ? headingOf(named.record) : findingAids[0]?.units[0].record.title;
  return shortened(name && originalOf(name).text);
}

/** For a record that could not be read, and so need not be well formed. */
export function nameInXml(xml: string): string | undefined {
  const written = NAME_ELEMENT.exec(xml)?.[1];
  return shortened(
    written?.replace(/&(amp|lt|gt|quot|apos);/g, (_, entity: string) => ENTITIES[entity] ?? ''),
  );
}
