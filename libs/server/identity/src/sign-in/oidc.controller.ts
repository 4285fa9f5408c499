import { deskPath } from '@metroon/model';
import { Allow, CurrentReader, HttpProblem, Settings, type Reader } from '@metroon/platform';
import { Controller, Get, Logger, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import * as oidc from 'openid-client';
import { CredentialRepository } from '../accounts/credential.repository';
import { discover, redeemCode, type OidcSettings } from './oidc/provider';
import { refusalCause } from './oidc/refusal-cause';
import { verifiedIdentity } from './oidc/verified-identity';
import { CHALLENGE_COOKIE, CHALLENGE_SECONDS, ChallengeService } from './second-factor/challenge.service';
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
    private readonly challenges: ChallengeService,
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
    await this.redirect(reply, lang, async (provider, settings) => {
      if (!expectedState)
        throw new Error(
          'The browser sent no cookie of a sign-in begun in the last ten minutes. Check that PUBLIC_URL is the address in use',
        );
      const tokens = await redeemCode(settings, provider, new URL(reply.request.url, origin), {
        pkceCodeVerifier,
        expectedState,
        idTokenExpected: true,
      });
      const { email, name } = await verifiedIdentity(provider, tokens);
      const account = await this.signIn.byVerifiedEmail(email, name);
      // Only the domain is logged, because the log is out of reach of an erasure of personal data.
      if (!account)
        throw new Error(`No active account has the verified address (${email.replace(/^[^@]*/, '…')})`);
      const challenge = await this.challenges.issue(account);
      if (challenge) {
        void reply.setCookie(CHALLENGE_COOKIE, challenge, cookieOptions(reply, CHALLENGE_SECONDS));
        return deskPath(lang, '?oidc=code');
      }
      setSession(reply, (await this.credentials.create('session', account.id)).secret);
      return deskPath(lang);
    });
  }

  /** Goes to the address that `step` gives. If it fails, logs why and goes back to the desk. */
  private async redirect(
    reply: FastifyReply,
    lang: string,
    step: (provider: oidc.Configuration, settings: OidcSettings) => Promise<string>,
  ): Promise<void> {
    const settings = this.settings.oidc;
    if (!settings) throw new HttpProblem(404, 'notFound');
    let address = deskPath(lang, '?oidc=failed');
    try {
      address = await step(await discover(settings), settings);
    } catch (error) {
      const code = new URLSearchParams(reply.request.url.split('?')[1]).get('code');
      this.logger.error(`Sign-in refused. ${refusalCause(error, [settings.clientSecret, code])}`);
    }
    await reply.header('cache-control', 'no-store').redirect(address, 302);
  }
}
