import type { Dependants } from '@metroon/model';
import type { TFunction } from 'i18next';

const MOST_NAMED = 20;

/** Sentences that say whom the removal of institutions affects. There are none if it affects nobody. */
export function dependantLines({ archivists, reminders }: Dependants, t: TFunction): string[] {
  const names = archivists
    .slice(0, MOST_NAMED)
    .map(({ email, institution }) => `${email} (${institution.text})`);
  if (archivists.length > MOST_NAMED) names.push('…');
  return [
    ...(archivists.length > 0
      ? [t('upkeep:dependants.archivists', { number: archivists.length, names: names.join(', ') })]
      : []),
    ...(reminders > 0 ? [t('upkeep:dependants.reminders', { number: reminders })] : []),
  ];
}
