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
