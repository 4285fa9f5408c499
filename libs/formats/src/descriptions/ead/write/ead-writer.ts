import { startTag, XSI_NAMESPACE } from '../../../xml/write-xml';
import { EAD_NAMESPACES, EAD_SCHEMAS, type EadDocument, type EadUnit } from '../ead-document';
import { UnitMarkup } from './unit-markup';
import { writeHeader } from './write-header';
import { openUnit } from './write-unit';

/** Writes one finding aid a unit at a time, each parent before its children. */
export class EadWriter {
  /** The languages of the units that are open. */
  private readonly open: string[] = [];

  constructor(private readonly document: EadDocument) {}

  add(unit: EadUnit): string {
    const { depth, record } = unit;
    // Components are not numbered, since `c12` would be the deepest.
    const before = depth === 0 ? this.start(unit) : this.open.length === 1 ? '<dsc>\n' : this.closeTo(depth);
    const above = this.open.at(-1) ?? record.lang;
    this.open.push(record.lang);
    return before + openUnit(this.document, unit, above);
  }

  end(): string {
    return `${this.open.length > 1 ? `${this.closeTo(1)}</dsc>\n` : ''}</archdesc>\n</ead>`;
  }

  private closeTo(depth: number): string {
    return '</c>\n'.repeat(this.open.splice(depth).length);
  }

  private start(top: EadUnit): string {
    const { version } = this.document;
    const root = startTag('ead', {
      xmlns: EAD_NAMESPACES[version],
      'xmlns:xlink': version === 'ead2002' ? 'http://www.w3.org/1999/xlink' : undefined,
      'xmlns:xsi': XSI_NAMESPACE,
      'xsi:schemaLocation': `${EAD_NAMESPACES[version]} ${EAD_SCHEMAS[version]}`,
      ...new UnitMarkup(version, '').inLanguage(top.record.lang, { metroon: true }),
    });
    return `${root}\n${writeHeader(this.document, top).markup}\n`;
  }
}
