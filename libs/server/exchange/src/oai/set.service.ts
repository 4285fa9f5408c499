import { element, type XmlContent } from '@metroon/formats';
import { Locales } from '@metroon/locales';
import { RECORD_KINDS } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { countryTerm } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ItemRepository } from './item.repository';
import { badToken } from './oai-request';
import { idSchema, readToken, writeToken } from './position';

const tokenSchema = z.object({ afterSet: idSchema, cursor: z.int().min(0) });

type NamedSet = [spec: string, name: string];

@Injectable()
export class SetService {
  readonly page = { institutions: 1000 };

  constructor(
    private readonly items: ItemRepository,
    private readonly locales: Locales,
  ) {}

  /** The kinds and countries are all on the first page. */
  async list(reader: Reader, token: string | undefined): Promise<XmlContent> {
    const place = token ? readToken(token, tokenSchema) : { afterSet: '', cursor: 0 };
    if (!place) throw badToken();
    const found = await this.items.getInstitutions(place.afterSet, this.page.institutions + 1);
    const institutions = found.slice(0, this.page.institutions);
    const sets = [
      ...(token ? [] : await this.broadSets(reader)),
      ...institutions.map(({ id, name }): NamedSet => [`institution:${id}`, name ?? id]),
    ];
    if (sets.length === 0) throw badToken();
    const next =
      found.length > institutions.length &&
      writeToken({ afterSet: institutions.at(-1)?.id, cursor: place.cursor + sets.length });
    return [
      sets.map(([spec, name]) =>
        element('set', {}, element('setSpec', {}, spec), element('setName', {}, name)),
      ),
      (next || token) && element('resumptionToken', { cursor: place.cursor }, next),
    ];
  }

  private async broadSets({ interfaceLang }: Reader): Promise<NamedSet[]> {
    const named = (spec: string, key: string): NamedSet => [
      spec,
      this.locales.translator(interfaceLang)({ key }),
    ];
    const countries = await this.items.getCountrySets();
    return [
      named('kind', 'oai.sets.kind'),
      ...RECORD_KINDS.map((kind) => named(`kind:${kind}`, `upkeep:kinds.${kind}`)),
      named('country', 'oai.sets.country'),
      ...countries.map((spec): NamedSet => [
        spec,
        countryTerm(spec.replace('country:', ''), interfaceLang).label.text,
      ]),
      named('institution', 'oai.sets.institution'),
    ];
  }
}
