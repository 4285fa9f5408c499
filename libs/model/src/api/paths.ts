// These addresses are permanent: other sites link to them.

export function searchPath(lang: string): string {
  return `/${lang}/`;
}

export function institutionPath(lang: string, id: string): string {
  return `/${lang}/institutions/${id}`;
}

export function aboutPath(lang: string): string {
  return `/${lang}/about`;
}

export function descriptionPath(lang: string, id: string): string {
  return `/${lang}/descriptions/${id}`;
}

export function authorityPath(lang: string, id: string): string {
  return `/${lang}/authorities/${id}`;
}

export function visitListPath(lang: string, ids: readonly string[]): string {
  return `/${lang}/visit${ids.length > 0 ? `?items=${ids.join(',')}` : ''}`;
}

/** The most records on a visit list. The list travels in the page's address, which has a limited length. */
export const LONGEST_VISIT_LIST = 100;

export function deskPath(lang: string, page = ''): string {
  return `/${lang}/desk${page}`;
}

export function printedDirectoryPath(lang: string): string {
  return `/${lang}/print/directory`;
}

export function printedFindingAidPath(lang: string, id: string): string {
  return `/${lang}/print/descriptions/${id}`;
}

export function embeddedMapPath(lang: string): string {
  return `/${lang}/embed/map`;
}

export function embeddedHoursPath(lang: string, id: string): string {
  return `/${lang}/embed/hours/${id}`;
}
