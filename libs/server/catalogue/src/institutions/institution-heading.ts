import { showText } from '@metroon/language';
import {
  headingOf,
  institutionPath,
  isApproximate,
  type InstitutionHeading,
  type OpenStatus,
  type PlacedSite,
} from '@metroon/model';
import type { Reader } from '@metroon/platform';
import type { Labeller, PublishedInstitutionEntity } from '@metroon/store';

/** What a list item and a whole record both begin with. `site` is the one that stands for it on the map. */
export function headingFor(
  reader: Reader,
  { id, record, sample }: PublishedInstitutionEntity,
  site: PlacedSite | undefined,
  typeLabel: Labeller,
): Omit<InstitutionHeading, keyof OpenStatus> {
  return {
    id,
    identifier: record.identifier,
    name: showText(headingOf(record), reader.lang),
    url: institutionPath(reader.interfaceLang, id),
    latitude: site?.position.latitude ?? null,
    longitude: site?.position.longitude ?? null,
    approximate: site !== undefined && isApproximate(site.position),
    sample,
    typeLabels: record.types.map(typeLabel),
  };
}
