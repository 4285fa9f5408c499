import { Locales } from '@metroon/locales';
import { LARGEST_LOGO_KB, type SiteProfile, type SiteView } from '@metroon/model';
import { badParameter, HttpProblem, MailComposer, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DirectoryProfileRepository } from './directory-profile.repository';
import { imageType } from './image-type';

/**
 * The directory's own name, logo, languages and about page. Nothing is cached, so every process shows a
 * change at once.
 */
@Injectable()
export class DirectoryProfileService {
  readonly defaults: SiteView;

  constructor(
    private readonly site: DirectoryProfileRepository,
    { languages }: Locales,
    mails: MailComposer,
  ) {
    mails.takeNameFrom(async () => (await this.get()).name);
    this.defaults = { name: null, about: null, logo: null, languages, installed: languages };
  }

  async get(): Promise<SiteView> {
    const { profile, logoDigest } = (await this.site.get()) ?? {};
    const { installed } = this.defaults;
    const offered = installed.filter((tag) => profile?.languages.includes(tag));
    return {
      ...this.defaults,
      ...profile,
      languages: offered.length > 0 ? offered : installed,
      logo: logoDigest ? `/api/v1/site/logo?v=${logoDigest}` : null,
    };
  }

  /** Where an address names no language: the reader's if it is offered, or else the first that is. */
  async languageFor({ interfaceLang }: Reader): Promise<string> {
    const { languages } = await this.get();
    return languages.includes(interfaceLang) ? interfaceLang : (languages[0] ?? interfaceLang);
  }

  async update(profile: SiteProfile): Promise<SiteView> {
    if (!profile.languages.every((tag) => this.defaults.installed.includes(tag)))
      throw badParameter('languages');
    await this.site.putProfile(profile);
    return this.get();
  }

  async getLogo(): Promise<{ content: Buffer; type: string }> {
    const content = await this.site.getLogo();
    const type = content && imageType(content);
    if (!type) throw new HttpProblem(404, 'notFound');
    return { content, type };
  }

  async setLogo(content: Buffer | null): Promise<SiteView> {
    if (content && (!imageType(content) || content.length > LARGEST_LOGO_KB * 1024))
      throw new HttpProblem(422, 'council:errors.logo', { size: LARGEST_LOGO_KB });
    await this.site.putLogo(content);
    return this.get();
  }
}
