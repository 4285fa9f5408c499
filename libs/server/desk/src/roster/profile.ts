import type { Text } from '@metroon/language';
import { levelOfDetail, type PublicInstitution } from '@metroon/model';
import { regionsOf } from '@metroon/store';

/** The values by which the statistics group an institution. */
export interface Profile extends Pick<PublicInstitution, 'country' | 'types' | 'confirmedOn'> {
  regions: [string, Text][];
  completeness: string;
}

export function profileOf(record: PublicInstitution): Profile {
  const { country, types, confirmedOn } = record;
  return { country, types, confirmedOn, regions: regionsOf(record), completeness: levelOfDetail(record) };
}
