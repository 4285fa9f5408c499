import { element, markupOf, Xml } from '@metroon/formats';
import { directionOf, showText, type Text } from '@metroon/language';
import { excerpt, KIND_PATHS, withoutMarkup } from '@metroon/linked';
import { Locales } from '@metroon/locales';
import { headingOf, mainSite, type RenderedPage } from '@metroon/model';
import { HttpProblem, type Reader } from '@metroon/platform';
import { AuthorityRepository, InstitutionRepository, isId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { hash } from 'node:crypto';
import { CandidateFinder } from './candidate-finder';
import { distinguish } from './entity';

const STYLE =
  'body{margin:8px;font:14px/1.4 system-ui,sans-serif;color:#222;background:#fff}p{margin:4px 0}a{font-weight:600}';
/** Any site may frame it. */
const POLICY = `default-src 'none'; style-src 'sha256-${hash('sha256', STYLE, 'base64')}'`;

/** Where a client sends a person who wants to see a candidate. */
@Injectable()
export class EntityPageService {
  constructor(
    private readonly finder: CandidateFinder,
    private readonly institutions: InstitutionRepository,
    private readonly authorities: AuthorityRepository,
    private readonly locales: Locales,
  ) {}

  /** The permanent address, which also answers for a record that was merged or removed. */
  async pathOf(id: string): Promise<string> {
    const [entity] = await this.finder.get([id]);
    if (entity) return `/${KIND_PATHS[entity.kind]}/${id}`;
    if (isId(id) && (await this.institutions.getRemoved(id))) return `/${KIND_PATHS.institution}/${id}`;
    if (isId(id) && (await this.authorities.getRemoved(id))) return `/${KIND_PATHS.authority}/${id}`;
    throw new HttpProblem(404, 'noSuchRecord');
  }

  async preview({ lang, interfaceLang }: Reader, id: string): Promise<RenderedPage> {
    const [entity] = await this.finder.get([id]);
    if (!entity) throw new HttpProblem(404, 'noSuchRecord');
    const { kind, record } = entity;
    const name = showText(headingOf(record), lang);
    const paragraph = (text: Text | undefined): Xml | undefined => {
      const shown = text && showText(text, lang);
      return shown && element('p', { lang: shown.lang, dir: 'auto' }, excerpt(shown.text));
    };
    const details =
      kind === 'institution'
        ? [mainSite(record.sites)?.street, record.holdings ?? record.history]
        : [withoutMarkup(record.history)];
    const link = { href: `/${interfaceLang}/${KIND_PATHS[kind]}/${id}`, target: '_blank', rel: 'noopener' };
    const page = element(
      'html',
      { lang: interfaceLang, dir: directionOf(interfaceLang) },
      element(
        'head',
        {},
        element('meta', { charset: 'utf-8' }),
        element('title', {}, name.text),
        element('style', {}, new Xml(STYLE)),
      ),
      element(
        'body',
        {},
        element('p', { lang: name.lang, dir: 'auto' }, element('a', link, name.text)),
        element('p', { dir: 'auto' }, distinguish(entity, lang, this.locales.translator(interfaceLang))),
        details.map(paragraph),
      ),
    );
    return { html: `<!doctype html>${markupOf(page)}`, contentSecurityPolicy: POLICY };
  }
}
