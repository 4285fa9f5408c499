import * as oidc from 'openid-client';

const LONGEST = 1000;

function describe(error: unknown): string[] {
  // The message of a JSON error quotes the provider's answer, which may hold a token.
  if (!(error instanceof Error) || error instanceof SyntaxError) return [];
  if (error instanceof AggregateError) return [error.message, ...error.errors.flatMap(describe)];
  if (error instanceof oidc.ResponseBodyError || error instanceof oidc.AuthorizationResponseError)
    return [error.message, error.error, error.error_description ?? ''];
  if (error instanceof oidc.WWWAuthenticateChallengeError)
    return [error.message, ...error.cause.map(({ parameters }) => parameters.error ?? '')];
  if (error.cause instanceof Response) return [error.message, `HTTP ${error.cause.status}`];
  return [error.message, ...describe(error.cause)];
}

/** One line for the log. A provider's explanation may quote what it was sent, so secrets and JWTs are masked. */
export function refusalCause(error: unknown, secrets: (string | null | undefined)[]): string {
  let cause = describe(error).filter(Boolean).join(': ') || "The provider's answer could not be read";
  const known = secrets.flatMap((secret) => (secret ? [secret, encodeURIComponent(secret)] : []));
  for (const secret of known) cause = cause.replaceAll(secret, '[hidden]');
  return cause.replace(/eyJ[\w.-]+/g, '[hidden]').slice(0, LONGEST);
}
