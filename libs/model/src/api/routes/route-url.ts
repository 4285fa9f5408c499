import type { AnyRequest, BareRoute, RequestOf, Route } from './routes';

/** The address of a route. Only here are parameters encoded and query strings put together. */
export function routeUrl(route: BareRoute): string;
export function routeUrl<R extends Route>(route: R, request: RequestOf<R>): string;
export function routeUrl(route: Route, { params = {}, query = {}, pageQuery }: AnyRequest = {}): string {
  const values = new Map(Object.entries(params));
  const path = route
    .replace(/^\w+ /, '')
    .replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(values.get(name)));
  const search = new URLSearchParams(pageQuery);
  for (const [name, value] of Object.entries(query)) if (value !== undefined) search.set(name, value);
  // The base map serves only Metroon's own pages, so it lies outside the versioned API.
  const prefix = path.startsWith('/basemap/') ? '' : '/api/v1';
  return `${prefix}${path}?${search}`.replace(/\?$/, '');
}
