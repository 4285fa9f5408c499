import { canonicalTag, versionsOf, type Text } from '@metroon/language';
import { element, type Xml, type XmlAttributes, type XmlContent } from '../../../xml/write-xml';
import { tidyLine } from '../../../xml/xml-text';
import { exactMarks, writeMarks, type Marks } from '../marks';
import type { EadVersion } from '../ead-document';
import { languageCode } from '../../../xml/language-codes';

/** One language of a text. */
export interface Wording {
  text: string;
  isOriginal: boolean;
  attributes(more?: Marks): XmlAttributes;
}

export const printable = (text: string): string => text.replace(/(?!\n)[\p{Cc}\ufffe\uffff]/gu, ' ');

/** The marks that a reader needs to restore a line exactly. */
export const lineMarks = (line: string): Marks => exactMarks(line, tidyLine(printable(line)));

/** The value if it is a valid NMTOKEN, and otherwise undefined. */
export const asToken = (value: string | undefined): string | undefined => value?.match(/^[\w.:-]+$/)?.[0];

/** A web address that `xs:anyURI` takes. Browsers take more. */
export function asUri(address: string): string {
  const isPlain = /^https?:\/\/[\w.-]+(:\d{1,5})?([/?#]|$)/i.test(address);
  const whole = isPlain ? address : (URL.parse(address)?.href ?? address);
  return whole
    .replace(/%(?![\da-f]{2})|(?<=#.*)#|[\p{Cc}\ufffe\uffff]/giu, encodeURIComponent)
    .replace(/(?<=\/\/[^/?#]*)[/?#].*/, (path) => path.replace(/[[\]]/g, encodeURIComponent));
}

/** What the two versions spell differently, within an element whose language is `lang`. */
export class UnitMarkup {
  readonly isEad3: boolean;

  constructor(
    version: EadVersion,
    readonly lang: string,
  ) {
    this.isEad3 = version === 'ead3';
  }

  /** EAD 2002 has no attribute for the language of an element. */
  inLanguage(lang: string, marks: Marks = {}): XmlAttributes {
    const stated = lang === this.lang ? undefined : lang;
    const code = this.isEad3 && stated ? languageCode(stated) : undefined;
    const isSaid = code !== undefined && canonicalTag(code) === stated;
    return { lang: code, altrender: writeMarks({ lang: isSaid ? undefined : stated, ...marks }) };
  }

  typed(type: string | undefined): XmlAttributes {
    return { [this.isEad3 ? 'localtype' : 'type']: type };
  }

  /** The original comes first. */
  wordings(text: Text | undefined): Wording[] {
    return (text ? versionsOf(text) : []).map((version, index) => ({
      text: version.text,
      isOriginal: index === 0,
      attributes: (more) =>
        this.inLanguage(version.lang, {
          translation: index > 0,
          outdated: index === 0 && text?.outdated?.join(' '),
          ...more,
        }),
    }));
  }

  /** What stands in a name or a term. */
  part(words: string): XmlContent {
    return this.isEad3 ? element('part', {}, printable(words)) : printable(words);
  }

  /** An element for each language of a name or a term. */
  names(name: string, text: Text, attributes: XmlAttributes = {}, marks: Marks = {}): Xml[] {
    return this.wordings(text).map((wording) =>
      element(
        name,
        {
          ...attributes,
          ...wording.attributes({ ...(wording.isOriginal && marks), ...lineMarks(wording.text) }),
        },
        this.part(wording.text),
      ),
    );
  }
}
