import * as oidc from 'openid-client';
import type { Tokens } from './provider';

type Claims = Record<string, unknown>;

interface Identity {
  email: string;
  name: string | undefined;
}

/** Some providers send a true claim as text or as a number. */
const isTrue = (claim: unknown): boolean =>
  claim === true || claim === 'true' || claim === 1 || claim === '1';

/** Microsoft Entra ID never sends `email_verified`. Its `xms_edov` says that the address's domain is verified. */
const verdictOf = (claims: Claims): unknown => claims.email_verified ?? claims.xms_edov;

/** Why the address in these claims cannot be trusted, if it cannot. */
function doubtAbout(claims: Claims): string | undefined {
  if (typeof claims.email !== 'string' || !claims.email) return 'The provider sent no "email" claim';
  if (verdictOf(claims) === undefined)
    return 'The provider sent neither "email_verified" nor "xms_edov". In Microsoft Entra ID, add the optional claim "xms_edov" to the ID token';
  const denial = ['email_verified', 'xms_edov'].find((name) => name in claims && !isTrue(claims[name]));
  return denial && `The provider has not verified the address: "${denial}" is not true`;
}

/**
 * The person's verified address. It throws the reason if there is none. The address and its verification come
 * from the same set of claims, so that the verification of one address never counts for another.
 */
export async function verifiedIdentity(provider: oidc.Configuration, tokens: Tokens): Promise<Identity> {
  const idToken = tokens.claims();
  let claims: Claims = idToken ?? {};
  const isIncomplete = !claims.email || verdictOf(claims) === undefined;
  if (idToken && isIncomplete && provider.serverMetadata().userinfo_endpoint) {
    claims = await oidc.fetchUserInfo(provider, tokens.access_token, idToken.sub).then(
      (userInfo) => (userInfo.email ? userInfo : idToken),
      (cause: unknown) => {
        throw new Error(`${doubtAbout(idToken)}, and its user info could not be read`, { cause });
      },
    );
  }
  const doubt = doubtAbout(claims);
  if (doubt) throw new Error(doubt);
  return { email: String(claims.email), name: typeof claims.name === 'string' ? claims.name : undefined };
}
