import { showText, type ShownText } from '@metroon/language';
import {
  authorityPath,
  headingOf,
  institutionPath,
  type Link,
  type PublicAuthority,
  type PublicInstitution,
} from '@metroon/model';
import type { Reader } from '@metroon/platform';
import type { Published } from '@metroon/store';

export function institutionLink(reader: Reader, { id, record }: Published<PublicInstitution>): Link {
  return {
    id,
    name: showText(headingOf(record), reader.lang),
    url: institutionPath(reader.interfaceLang, id),
  };
}

/** With a year, the authorised name that was in use then, if the record dates its names. */
export function authorityLink(
  reader: Reader,
  { id, record }: Published<PublicAuthority>,
  year: number | null = null,
): Link {
  const inUse = record.authorisedNames.find(
    ({ dates }) =>
      dates &&
      year !== null &&
      !(parseInt(dates.from ?? '', 10) > year) &&
      !(parseInt(dates.to ?? '', 10) < year),
  );
  const name: ShownText = showText(inUse?.name ?? headingOf(record), reader.lang);
  return { id, name, url: authorityPath(reader.interfaceLang, id) };
}
