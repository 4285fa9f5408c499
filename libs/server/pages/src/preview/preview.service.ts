import { AuthorityService, DescriptionService, InstitutionService } from '@metroon/catalogue';
import { EditingService, PrepareRecordService } from '@metroon/desk';
import {
  quotedCodeOf,
  type Authority,
  type Description,
  type Institution,
  type PageContent,
  type Preview,
  type PreviewRequest,
  type RecordKind,
} from '@metroon/model';
import { countryName } from '@metroon/places';
import type { Actor } from '@metroon/platform';
import {
  newId,
  publicAuthority,
  publicDescription,
  PublishedDescriptionRepository,
  PublishedInstitutionRepository,
  PublishingService,
  type Published,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { PageService } from '../rendering/page.service';

/** Renders an unsaved record as if it were published. All that surrounds it is what the public already sees. */
@Injectable()
export class PreviewService {
  constructor(
    private readonly editing: EditingService,
    private readonly preparation: PrepareRecordService,
    private readonly publishing: PublishingService,
    private readonly institutions: InstitutionService,
    private readonly descriptions: DescriptionService,
    private readonly authorities: AuthorityService,
    private readonly holders: PublishedInstitutionRepository,
    private readonly units: PublishedDescriptionRepository,
    private readonly pages: PageService,
    private readonly dataSource: DataSource,
  ) {}

  async render(actor: Actor, kind: RecordKind, request: PreviewRequest): Promise<Preview> {
    const stored = request.id ? await this.editing.getOwn(actor, { kind, id: request.id }) : undefined;
    const id = stored?.id ?? newId();
    const given = { id, fields: request.record, before: stored?.record };
    const record = await this.preparation.prepare(actor, kind, given, this.dataSource.manager);
    const version = (stored?.version ?? 0) + 1;
    const shown = { id, version, record, sample: false, createdAt: new Date(), revisedAt: null };
    const content = await this[kind](actor, shown as Published<never>);
    const { html } = await this.pages.render(actor, content, { path: '/', query: '', showsSample: false });
    return { html };
  }

  private async institution(actor: Actor, shown: Published<Institution>): Promise<PageContent> {
    const record = this.publishing.publicPart(shown.record);
    const institution = await this.institutions.view(actor, { ...shown, record });
    const codes = [record, ...record.sites].flatMap(({ country }) => country ?? []);
    const countryNames = Object.fromEntries(codes.map((code) => [code, countryName(code, actor.lang)]));
    return { kind: 'institution', institution, countryNames };
  }

  private async authority(actor: Actor, shown: Published<Authority>): Promise<PageContent> {
    return {
      kind: 'authority',
      authority: await this.authorities.view(actor, { ...shown, record: publicAuthority(shown.record) }),
    };
  }

  private async description(actor: Actor, shown: Published<Description>): Promise<PageContent> {
    const { parentId, holderId: ownHolder } = shown.record;
    const above = parentId ? await this.units.getWithAncestors(parentId) : [];
    const inherited = above.at(-1)?.holderId ?? null;
    const holderId = ownHolder ?? inherited;
    const codeAbove = above.findLast((unit) => unit.localCode)?.localCode;
    const localCode =
      quotedCodeOf(shown.record, {
        nearest: codeAbove ?? undefined,
        top: above[0]?.localCode ?? undefined,
      }) ?? null;
    const unit = {
      ...shown,
      record: {
        ...publicDescription(shown.record),
        inferredHolder: (ownHolder ? shown : above.at(-1))?.record.inferredHolder || undefined,
      },
      rank: 0,
      childCount: 0,
      localCode,
      holderId,
      firstAtHolder: holderId !== inherited,
    };
    const description = await this.descriptions.view(actor, [...above, unit]);
    const [holder] = (await this.holders.getMany(holderId ? [holderId] : [])).values();
    return {
      kind: 'description',
      description,
      holder: holder ? await this.institutions.view(actor, holder) : null,
      branches: [],
      found: null,
    };
  }
}
