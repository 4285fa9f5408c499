import { deskPath } from '@metroon/model';
import { Allow, CurrentReader, HttpProblem, Settings, type Reader } from '@metroon/platform';
import { Controller, Get, Logger, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import * as oidc from 'openid-client';
import { CredentialRepository } from '../accounts/credential.repository';
import { cookieOptions, setSession } from './session-cookie';
import { SignInService } from './sign-in.service';

const ROUTE = '/api/v1/session/oidc';
const ATTEMPT_COOKIE = 'metroon_oidc';
const ATTEMPT_SECONDS = 600;

/** OpenID Connect's code flow with PKCE. It opens only accounts that were invited, by their verified address. */
@ApiExcludeController()
@Allow('public')
@Controller(ROUTE)
export class OidcController {
  private readonly logger = new Logger('OpenID Connect');

  constructor(
    private readonly signIn: SignInService,
    private readonly credentials: CredentialRepository,
    private readonly settings: Settings,
  ) {}

  @Get()
  async start(@CurrentReader() { origin, interfaceLang }: Reader, @Res() reply: FastifyReply): Promise<void> {
    await this.redirect(reply, interfaceLang, async (provider) => {
      const verifier = oidc.randomPKCECodeVerifier();
      const state = oidc.randomState();
      void reply.setCookie(
        ATTEMPT_COOKIE,
        [verifier, state, interfaceLang].join(' '),
        cookieOptions(reply, ATTEMPT_SECONDS),
      );
      return oidc.buildAuthorizationUrl(provider, {
        redirect_uri: `${origin}${ROUTE}/callback`,
        scope: 'openid email profile',
        code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        state,
      }).href;
    });
  }

  @Get('callback')
  async finish(
    @CurrentReader() { origin, interfaceLang }: Reader,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const [pkceCodeVerifier, expectedState, chosen = interfaceLang] =
      reply.request.cookies[ATTEMPT_COOKIE]?.split(' ') ?? [];
    const lang = encodeURIComponent(chosen || interfaceLang);
    void reply.clearCookie(ATTEMPT_COOKIE, { path: '/' });
    await this.redirect(reply, lang, async (provider) => {
      if (!expectedState) return undefined;
      const tokens = await oidc.authorizationCodeGrant(provider, new URL(reply.request.url, origin), {
        pkceCodeVerifier,
        expectedState,
        idTokenExpected: true,
      });
      const claims = tokens.claims();
      const { email, email_verified, name } = claims?.email
        ? claims
        : await oidc.fetchUserInfo(provider, tokens.access_token, claims?.sub ?? '');
      const account =
        typeof email === 'string' &&
        email_verified === true &&
        (await this.signIn.byVerifiedEmail(email, typeof name === 'string' ? name : undefined));
      if (!account) return undefined;
      setSession(reply, (await this.credentials.create('session', account.id)).secret);
      return deskPath(lang);
    });
  }

  /** Goes to the address that `step` gives, or back to the desk if it fails. */
  private async redirect(
    reply: FastifyReply,
    lang: string,
    step: (provider: oidc.Configuration) => Promise<string | undefined>,
  ): Promise<void> {
    if (!this.settings.oidc) throw new HttpProblem(404, 'notFound');
    const { issuer, clientId, clientSecret } = this.settings.oidc;
    const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
    const address = await oidc
      .discovery(
        issuer,
        clientId,
        undefined,
        clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None(),
        { execute },
      )
      .then(step)
      .catch((error: Error) => this.logger.error(error.message));
    await reply.header('cache-control', 'no-store').redirect(address ?? deskPath(lang, '?oidc=failed'), 302);
  }
}
