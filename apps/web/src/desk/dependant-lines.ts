import { distinct, type Dependants } from '@metroon/model';
import type { TFunction } from 'i18next';

const MOST_NAMED = 20;

/** Sentences that say whom the removal of institutions affects. There are none if it affects nobody. */
export function dependantLines({ archivists, reminders }: Dependants, t: TFunction): string[] {
  const emails = distinct(archivists.map(({ email }) => email));
  const institutionsOf = (email: string): string[] =>
    archivists.filter((one) => one.email === email).map(({ institution }) => institution.text);
  const names = emails.slice(0, MOST_NAMED).map((email) => `${email} (${institutionsOf(email).join('; ')})`);
  if (emails.length > MOST_NAMED) names.push('…');
  return [
    ...(emails.length > 0
      ? [t('upkeep:dependants.archivists', { number: emails.length, names: names.join(', ') })]
      : []),
    ...(reminders > 0 ? [t('upkeep:dependants.reminders', { number: reminders })] : []),
  ];
}
