import { ExplainedError } from '@metroon/model';
import { PENDING_LANGUAGE, type FindingAid, type ReadOptions } from '../../reading';
import type { Remarks } from '../../remarks';
import { isInternal, named, type XmlElement } from '../../xml/xml-tree';
import { inTreeOrder, type UnitNode } from '../in-tree-order';
import { declaredLanguage, withHeader } from './ead-header';
import { readHolder } from './ead-names';
import { readUnit, type EadContext } from './ead-unit';

export const isUnit = ({ name }: XmlElement): boolean =>
  name === 'archdesc' || /^c(0[1-9]|1[0-2])?$/.test(name);

/** Reads one EAD 2002 or EAD3 document, valid or not, a unit at a time as the parser closes them. */
export class EadReader {
  private readonly context: EadContext;
  private readonly children = new Map<XmlElement, UnitNode[]>();

  /** The header must have been parsed. */
  constructor(
    readonly ead: XmlElement,
    { lexicon, lang }: ReadOptions,
    remarks: Remarks,
  ) {
    this.context = { lexicon, remarks, lang: declaredLanguage(ead) ?? lang ?? PENDING_LANGUAGE };
  }

  add(element: XmlElement): void {
    const record = readUnit(element, this.context);
    let owner = element.parent ?? this.ead;
    for (; owner.parent && owner !== this.ead && !isUnit(owner); owner = owner.parent)
      if (isInternal(owner)) record.internal = true;
    const holder = readHolder(named(element, 'did')[0]);
    const node = { at: { line: element.line }, record, holder, children: this.children.get(element) ?? [] };
    this.children.delete(element);
    if (!this.children.get(owner)?.push(node)) this.children.set(owner, [node]);
  }

  finish(): FindingAid {
    const [top, ...strays] = this.children.get(this.ead) ?? [];
    if (!top) throw new ExplainedError('import.noArchdesc', {}, this.ead.line);
    if (isInternal(this.ead)) top.record.internal = true;
    const [first, ...others] = inTreeOrder({ ...top, children: [...top.children, ...strays] });
    return { units: [withHeader(first, this.ead), ...others], idScope: 'holder', partial: false };
  }
}
