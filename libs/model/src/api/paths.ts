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
