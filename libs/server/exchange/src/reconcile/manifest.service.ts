import { fold } from '@metroon/language';
import { Locales } from '@metroon/locales';
import type { Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { ExportService } from '../export/export.service';
import { findType, TYPE_IDS, typeLabelKey, type TypeId } from './entity';
import { PROPERTIES } from './properties';
import type { Named } from './protocol';

const PREVIEW_SIZE = { width: 420, height: 160 };

function containing<Item extends Named>(items: Item[], prefix: string, cursor: number): Item[] {
  return items.filter(({ id, name }) => fold(`${id} ${name}`).includes(fold(prefix))).slice(cursor);
}

/** What the service says of itself: its manifest, its types and its properties. */
@Injectable()
export class ManifestService {
  constructor(
    private readonly exports: ExportService,
    private readonly locales: Locales,
  ) {}

  async manifest(reader: Reader): Promise<object> {
    const service = `${reader.origin}/reconcile`;
    const at = (path: string): object => ({ service_url: service, service_path: path });
    return {
      versions: ['0.2'],
      name: (await this.exports.job(reader)).agency,
      identifierSpace: `${service}/entities/`,
      schemaSpace: `${service}/properties#`,
      documentation: `${reader.origin}/api/docs`,
      defaultTypes: this.types(reader),
      view: { url: `${service}/entities/{{id}}` },
      preview: { url: `${service}/preview/{{id}}`, ...PREVIEW_SIZE },
      suggest: {
        entity: at('/suggest/entity'),
        type: at('/suggest/type'),
        property: at('/suggest/property'),
      },
      extend: { propose_properties: at('/properties'), property_settings: [] },
    };
  }

  suggestTypes(reader: Reader, { prefix, cursor }: { prefix: string; cursor: number }): object {
    return { result: containing(this.types(reader), prefix, cursor) };
  }

  suggestProperties(
    reader: Reader,
    { prefix, cursor, type }: { prefix: string; cursor: number; type?: string },
  ): object {
    return { result: containing(this.properties(reader, type), prefix, cursor) };
  }

  proposeProperties(reader: Reader, { type, limit }: { type?: string; limit?: number }): object {
    return { type, limit, properties: this.properties(reader, type).slice(0, limit || undefined) };
  }

  private types({ interfaceLang }: Reader): (Named & { broader?: Named[] })[] {
    const translate = this.locales.translator(interfaceLang);
    const named = (id: TypeId): Named => ({ id, name: translate({ key: typeLabelKey(id) }) });
    return TYPE_IDS.map((id) =>
      id === 'institution' || id === 'authority'
        ? named(id)
        : { ...named(id), broader: [named('authority')] },
    );
  }

  private properties({ interfaceLang }: Reader, typeName = ''): Named[] {
    const type = findType(typeName);
    const translate = this.locales.translator(interfaceLang);
    return PROPERTIES.filter(
      ({ kind }) => !kind || !type || (kind === 'institution') === (type === 'institution'),
    ).map(({ id, label }) => ({ id, name: translate({ key: label }) }));
  }
}
