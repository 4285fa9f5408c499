import type { Settings } from '@metroon/platform';
import * as oidc from 'openid-client';

export type OidcSettings = NonNullable<Settings['oidc']>;
export type Tokens = Awaited<ReturnType<typeof oidc.authorizationCodeGrant>>;

const listsPost = (server: oidc.ServerMetadata): boolean =>
  server.token_endpoint_auth_methods_supported?.includes('client_secret_post') === true;

/** Post is preferred, because Google and others do not decode Basic credentials as RFC 6749 asks. */
function authentication(secret: string | undefined): oidc.ClientAuth {
  if (!secret) return oidc.None();
  return (server, ...request) => {
    const method = listsPost(server) ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
    method(secret)(server, ...request);
  };
}

export function discover(
  { issuer, clientId, clientSecret }: OidcSettings,
  clientAuth = authentication(clientSecret),
): Promise<oidc.Configuration> {
  const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  return oidc.discovery(issuer, clientId, undefined, clientAuth, { execute });
}

const isClientRefused = (error: unknown): boolean =>
  error instanceof oidc.WWWAuthenticateChallengeError ||
  (error instanceof oidc.ResponseBodyError && (error.status === 401 || error.error === 'invalid_client'));

/** Tries Basic after Post, because some providers list both but hold each client to the one it was registered with. */
export async function redeemCode(
  settings: OidcSettings,
  provider: oidc.Configuration,
  callback: URL,
  checks: oidc.AuthorizationCodeGrantChecks,
): Promise<Tokens> {
  try {
    return await oidc.authorizationCodeGrant(provider, callback, checks);
  } catch (error) {
    if (!settings.clientSecret || !listsPost(provider.serverMetadata()) || !isClientRefused(error))
      throw error;
    const withBasic = await discover(settings, oidc.ClientSecretBasic(settings.clientSecret));
    return oidc.authorizationCodeGrant(withBasic, callback, checks).catch((second: unknown) => {
      throw new AggregateError([error, second], 'Neither client_secret_post nor client_secret_basic worked');
    });
  }
}
