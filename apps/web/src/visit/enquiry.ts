import type { DescriptionSummary, InstitutionView } from '@metroon/model';
import type { TFunction } from 'i18next';

const TITLE_LENGTH = 100;

/** The address of a new e-mail to an archive, which quotes the references of the material. */
export function enquiryLink(
  institution: InstitutionView,
  units: DescriptionSummary[],
  t: TFunction,
): string | undefined {
  const email = [...institution.sites, ...institution.contactPersons]
    .flatMap(({ contacts }) => contacts)
    .find(({ kind }) => kind === 'email');
  if (!email) return undefined;
  const lines = units.map(
    ({ referenceCode, title, datesText }) =>
      `- ${[referenceCode, [...title.text].slice(0, TITLE_LENGTH).join(''), datesText].filter(Boolean).join(', ')}`,
  );
  const request = units.length > 0 ? [t('visitList.request'), ...lines].join('\r\n') : t('visitList.general');
  const body = [t('visitList.greeting'), request, t('visitList.closing')].join('\r\n\r\n');
  return `mailto:${email.value.split('@').map(encodeURIComponent).join('@')}?subject=${encodeURIComponent(t('visitList.subject'))}&body=${encodeURIComponent(body)}`;
}
