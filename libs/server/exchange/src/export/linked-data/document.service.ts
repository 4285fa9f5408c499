import {
  RICO_CONTEXT,
  ricoNode,
  SCHEMA_ORG_CONTEXT,
  schemaOrgNode,
  writeJsonLd,
  writeTurtle,
} from '@metroon/formats';
import { LINKED_FORMS, some, type JsonLdNode, type LinkedFormat, type LinkedRecord } from '@metroon/linked';
import { Locales } from '@metroon/locales';
import type { RecordKind } from '@metroon/model';
import { isId } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import type { Selection } from '../export-format';
import { SampleMarks } from '../sample-marks';
import { LinkedRecords } from './linked-records';

const CONTEXTS = { jsonld: SCHEMA_ORG_CONTEXT, 'rico-jsonld': RICO_CONTEXT };

export function mediaTypeOf(format: LinkedFormat): string {
  const { type, profile }: { type?: string; profile?: string } =
    LINKED_FORMS.find((form) => form.format === format) ?? {};
  return [type, profile && `profile="${profile}"`, 'charset=utf-8'].filter(Boolean).join('; ');
}

/** Records as documents of linked data. */
@Injectable()
export class DocumentService {
  constructor(
    private readonly records: LinkedRecords,
    private readonly locales: Locales,
    private readonly marks: SampleMarks,
  ) {}

  /** Undefined if the record is not published. */
  async get(
    origin: string,
    format: LinkedFormat,
    kind: RecordKind,
    id: string,
  ): Promise<{ type: string; text: string } | undefined> {
    const linked = isId(id) ? await this.records.one(kind, id) : undefined;
    if (!linked) return undefined;
    const node = this.nodeOf(origin, format, linked);
    const text =
      format === 'rico-turtle'
        ? (await Array.fromAsync(writeTurtle([[node]]))).join('')
        : JSON.stringify({ '@context': CONTEXTS[format], ...node });
    return { type: mediaTypeOf(format), text };
  }

  stream(origin: string | undefined, format: LinkedFormat, selection: Selection): AsyncIterable<string> {
    const nodes = this.nodes(origin, format, selection);
    return format === 'rico-turtle' ? writeTurtle(nodes) : writeJsonLd(CONTEXTS[format], nodes);
  }

  private async *nodes(
    origin: string | undefined,
    format: LinkedFormat,
    selection: Selection,
  ): AsyncGenerator<JsonLdNode[]> {
    for await (const batch of this.records.all(selection))
      yield batch.map((linked) => this.nodeOf(origin, format, linked));
  }

  private nodeOf(origin: string | undefined, format: LinkedFormat, linked: LinkedRecord): JsonLdNode {
    const label = (element: string, lang: string): string =>
      this.locales.translator(lang)({ key: `standards:${element}` });
    const node = format === 'jsonld' ? schemaOrgNode(linked, origin) : ricoNode(linked, { origin, label });
    if (!linked.sample) return node;
    const property = format === 'jsonld' ? 'disambiguatingDescription' : 'rdfs:comment';
    return { ...node, [property]: some([node[property] ?? [], this.marks.notice()].flat()) };
  }
}
