import { mapTexts, showText, valuesOf, versionsOf, type Text } from '@metroon/language';
import { distinct, toPlainText, type RecordKind } from '@metroon/model';
import { addressOf, KIND_PATHS } from './addresses';
import { excerpt } from './excerpt';
import type { Mentioned } from './linked-record';

export type JsonLdNode = Record<string, unknown>;

/** One value as it is, several as a list, and none not at all. */
export const some = <T>(values: T[]): T | T[] | undefined => (values.length > 1 ? values : values[0]);

/** Every language of a text, the original first. */
export function taggedValues(text: Text | undefined): { '@value': string; '@language': string }[] {
  return text ? versionsOf(text).map((one) => ({ '@value': one.text, '@language': one.lang })) : [];
}

export function withoutMarkup(rich: Text | undefined): Text | undefined {
  return mapTexts(rich, ({ original, texts }) => ({
    original,
    texts: Object.fromEntries(Object.entries(texts).map(([lang, text]) => [lang, toPlainText(text)])),
  }));
}

/** How texts and addresses are given: on a page briefly and in its language, and elsewhere whole and in all. */
export class Wording {
  constructor(
    private readonly origin: string | undefined,
    private readonly pageLang?: string,
  ) {}

  get isWhole(): boolean {
    return this.pageLang === undefined;
  }

  text(text: Text | undefined): unknown {
    return this.pageLang ? text && showText(text, this.pageLang).text : some(taggedValues(text));
  }

  /** Markdown, as plain text. */
  prose(rich: Text | undefined): unknown {
    const plain = this.text(withoutMarkup(rich));
    return typeof plain === 'string' ? excerpt(plain) : plain;
  }

  /** All the names except those that `text(heading)` already gives. */
  otherNames(heading: Text, names: Text[]): unknown {
    if (this.isWhole) return some(distinct(names.filter((name) => name !== heading).flatMap(taggedValues)));
    return some(distinct(names.flatMap(valuesOf)).filter((name) => name !== this.text(heading)));
  }

  address(kind: RecordKind, id: string): string {
    return addressOf(this.origin, kind, id);
  }

  /** A record's permanent address, and its page. */
  identity(kind: RecordKind, id: string): JsonLdNode {
    const path = [this.pageLang, KIND_PATHS[kind], id].filter(Boolean).join('/');
    return { '@id': this.address(kind, id), url: this.origin ? `${this.origin}/${path}` : undefined };
  }

  /** Another record, or only a name. */
  link(kind: RecordKind, type: string, { id, name }: Mentioned): JsonLdNode {
    const identity = id && (this.isWhole ? { '@id': this.address(kind, id) } : this.identity(kind, id));
    return { '@type': type, ...(identity || {}), name: this.text(name) };
  }
}
