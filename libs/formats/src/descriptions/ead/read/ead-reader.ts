import { ExplainedError } from '@metroon/model';
import { PENDING_LANGUAGE, type FindingAid, type ReadOptions } from '../../../reading';
import type { Remarks } from '../../../remarks';
import type { SpillFile } from '../../../spill-file';
import { lineOf, ownLanguage } from '../../../xml/xml-text';
import { isInternal, named, type XmlElement } from '../../../xml/xml-tree';
import { inTreeOrder, type UnitNode } from '../../in-tree-order';
import { SpilledEntry } from '../../spilled-entry';
import { declaredLanguage, idElement, withHeader } from './ead-header';
import { readHolder } from './ead-names';
import { readUnit, type EadContext } from './ead-unit';
import { isOwnExport } from '../marks';
import { ownHolder } from '../own/own-names';

export const isUnit = ({ name }: XmlElement): boolean =>
  name === 'archdesc' || /^c(0[1-9]|1[0-2])?$/.test(name);

/** Reads one EAD 2002 or EAD3 document, valid or not, a unit at a time as the parser closes them. */
export class EadReader {
  private readonly context: EadContext;
  private readonly spillFile: SpillFile | undefined;
  private readonly children = new Map<XmlElement, UnitNode[]>();

  /** The header must have been parsed. */
  constructor(
    readonly ead: XmlElement,
    { lexicon, lang, spillFile }: ReadOptions,
    remarks: Remarks,
  ) {
    this.spillFile = spillFile;
    const isOwn = isOwnExport(ead);
    const stated = (isOwn ? ownLanguage(ead) : undefined) ?? declaredLanguage(ead);
    this.context = { lexicon, remarks, isOwn, lang: stated ?? lang ?? PENDING_LANGUAGE };
  }

  add(element: XmlElement): void {
    const record = readUnit(element, this.context);
    let owner = element.parent ?? this.ead;
    for (; owner.parent && owner !== this.ead && !isUnit(owner); owner = owner.parent)
      if (isInternal(owner)) record.internal = true;
    const [did] = named(element, 'did');
    const holder = this.context.isOwn ? ownHolder(did, record.lang) : readHolder(did);
    const node: UnitNode = this.spillFile
      ? new SpilledEntry(this.spillFile, element.line, { record, holder })
      : { at: { line: element.line }, record, holder };
    node.children = this.children.get(element);
    this.children.delete(element);
    if (!this.children.get(owner)?.push(node)) this.children.set(owner, [node]);
  }

  finish(): FindingAid {
    const [top, ...strays] = this.children.get(this.ead) ?? [];
    if (!top) throw new ExplainedError('import.noArchdesc', {}, this.ead.line);
    const { at, holder, record, children = [] } = top;
    const { isOwn } = this.context;
    // Our own header repeats what the first unit says, and adds the id that it has where it was exported.
    const whole = isOwn
      ? { at, holder, record: { ...record, source: { id: lineOf(idElement(this.ead)) || undefined } } }
      : withHeader({ at, holder, record }, this.ead);
    if (isInternal(this.ead)) whole.record.internal = true;
    this.children.clear();
    return {
      units: inTreeOrder({ ...whole, children: [...children, ...strays] }),
      idScope: isOwn ? 'world' : 'holder',
      partial: false,
    };
  }
}
