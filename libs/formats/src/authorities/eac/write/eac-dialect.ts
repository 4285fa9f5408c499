import { versionsOf, type Text } from '@metroon/language';
import { element, type Xml, type XmlAttributes } from '../../../xml/write-xml';

export const EAC_VERSIONS = {
  eac2010: {
    root: 'eac-cpf',
    namespace: 'urn:isbn:1-931666-33-4',
    schema: 'https://eac.staatsbibliothek-berlin.de/schema/cpf.xsd',
  },
  eac2: {
    root: 'eac',
    namespace: 'https://archivists.org/ns/eac/v2',
    schema: 'https://eac.staatsbibliothek-berlin.de/schema/v2/eac.xsd',
  },
} as const;

export type EacVersion = keyof typeof EAC_VERSIONS;

/** A value as `xs:anyURI`, with whatever would break that type escaped. */
export function asUri(value: string): string {
  const [start = ''] = /^[a-z][a-z0-9+.-]*:(\/\/[\w.-]+(:\d{1,5})?(?=[/?#]|$)|(?=[^/]))/i.exec(value) ?? [];
  const special = start ? /%(?![0-9a-f]{2})|[[\]]|(?<=#.*)#/gis : /%(?![0-9a-f]{2})|[[\]:]|(?<=#.*)#|^\//gis;
  return start + value.slice(start.length).replace(special, encodeURIComponent);
}

/** A value as `xs:NMTOKEN`, in the letters on which every edition of XML agrees. Empty if it has none. */
export function asToken(value: string): string {
  return value.replace(/[^\w.:À-ÖØ-öø-ÿΑ-ΡΣ-ώА-я-]+/g, '_').replace(/^_$/, '');
}

/** The ways in which the two versions say the same. */
export class EacDialect {
  readonly isSecond: boolean;

  constructor(readonly version: EacVersion) {
    this.isSecond = version === 'eac2';
  }

  lang(tag: string): XmlAttributes {
    return { [this.isSecond ? 'languageOfElement' : 'xml:lang']: tag };
  }

  localType(value: string | undefined): XmlAttributes {
    return { localType: value && (this.isSecond ? value : asUri(value)) };
  }

  /** An element for each language of a text, the original first. */
  inEach(name: string, text: Text | undefined): Xml[] {
    return text ? versionsOf(text).map(({ lang, text: value }) => element(name, this.lang(lang), value)) : [];
  }

  /** The `part` of EAC-CPF 2.0 may not be blank. */
  part(value: string, attributes: XmlAttributes = {}): Xml {
    return element('part', attributes, /[^\s\p{Cc}]/u.test(value) ? value : '?');
  }
}
