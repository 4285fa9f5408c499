import type { AccountRoutes } from './account-routes';
import type { CouncilRoutes } from './council-routes';
import type { EditingRoutes } from './editing-routes';
import type { PublicRoutes } from './public-routes';
import type { LinkOnly } from './route-parts';
import type { UpkeepRoutes } from './upkeep-routes';

/**
 * Every route that the web app calls or links to, by its method and its path after `/api/v1`.
 * An entry has an `answer`, and a `query` and a `body` if the route takes them. It has `params` only where
 * those are not plain strings. The table is types only, so it adds nothing to a page's scripts.
 */
export interface Routes extends PublicRoutes, AccountRoutes, EditingRoutes, UpkeepRoutes, CouncilRoutes {}

export type Route = keyof Routes;
/** The routes that answer with JSON, or with nothing. */
export type CallableRoute = { [R in Route]: Routes[R] extends LinkOnly ? never : R }[Route];
export type ReadRoute = Extract<CallableRoute, `GET ${string}`>;

// A controller that answers with nothing returns `void`, which does not fit `undefined`.
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Answers = { [R in CallableRoute]: Routes[R]['answer'] extends undefined ? void : Routes[R]['answer'] };
export type AnswerOf<R extends CallableRoute> = Answers[R];
export type QueryOf<R extends Route> = Routes[R] extends { query: infer Query } ? Query : never;

type ParamNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never;

type ParamsPart<R extends Route> = [ParamNames<R>] extends [never]
  ? { params?: never }
  : { params: Routes[R] extends { params: infer Params } ? Params : Record<ParamNames<R>, string> };

interface PassedOn {
  /** A query string that comes from the page's own address, for the server to check. `query` overrides it. */
  pageQuery?: string;
}

type QueryPart<R extends Route> = Routes[R] extends { query: infer Query }
  ? PassedOn & (Partial<Query> extends Query ? { query?: Query } : { query: Query })
  : { query?: never };

type BodyPart<R extends Route> = Routes[R] extends { body: infer Body } ? { body: Body } : { body?: never };

type Requests = { [R in Route]: ParamsPart<R> & QueryPart<R> & BodyPart<R> };

/** What a caller gives besides the route: `params`, `query` and `body`. */
export type RequestOf<R extends Route> = Requests[R];
/** The routes that can be asked for with none of those. */
export type BareRoute = { [R in Route]: Record<string, never> extends Requests[R] ? R : never }[Route];

/** The request of any route, for the code that sends it. */
export interface AnyRequest extends PassedOn {
  params?: object;
  query?: object;
  body?: object;
}
