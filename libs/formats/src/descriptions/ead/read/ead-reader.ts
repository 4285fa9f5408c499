import { ExplainedError } from '@metroon/model';
import { PENDING_LANGUAGE, type FindingAid, type ReadOptions } from '../../../reading';
import type { Remarks } from '../../../remarks';
import { languageAt } from '../../../xml/xml-text';
import { isInternal, named, type XmlElement } from '../../../xml/xml-tree';
import { inTreeOrder, type UnitNode } from '../../in-tree-order';
import { SpilledEntry } from '../../spilled-entry';
import { marksOf, UNIT_ID_PREFIX } from '../marks';
import { declaredLanguage, hasGeneratedHeader, headerRules, withHeader } from './ead-header';
import { readHolder } from './ead-holder';
import type { UnitContext } from './ead-texts';
import { readUnit } from './ead-unit';

export const isUnit = ({ name }: XmlElement): boolean =>
  name === 'archdesc' || /^c(0[1-9]|1[0-2])?$/.test(name);

/** Reads one EAD 2002 or EAD3 document, valid or not, a unit at a time as the parser closes them. */
export class EadReader {
  private readonly lang: string;
  /** Whether an `id` such as `u-k3x9` is a permanent id here. In another system's file it could be any id. */
  private readonly hasPermanentIds: boolean;
  private readonly children = new Map<XmlElement, UnitNode[]>();
  private hasBlankRepository = false;

  /** The header must have been parsed. */
  constructor(
    readonly ead: XmlElement,
    private readonly options: ReadOptions,
    private readonly remarks: Remarks,
  ) {
    this.lang = declaredLanguage(ead) ?? options.lang ?? PENDING_LANGUAGE;
    this.hasPermanentIds = marksOf(ead).has('metroon') || hasGeneratedHeader(ead);
  }

  add(element: XmlElement): void {
    const { lexicon, spillFile } = this.options;
    const hasPermanentId = this.hasPermanentIds && element.attributes.id?.startsWith(UNIT_ID_PREFIX) === true;
    const lang = hasPermanentId || marksOf(element).has('lang') ? languageAt(element, this.lang) : this.lang;
    const context: UnitContext = { lexicon, remarks: this.remarks, lang, hasPermanentId };
    let owner = element.parent ?? this.ead;
    let isHidden = false;
    for (; owner.parent && owner !== this.ead && !isUnit(owner); owner = owner.parent)
      isHidden ||= isInternal(owner);
    const isTop = owner === this.ead && !this.children.has(owner);
    const record = readUnit(element, isTop ? headerRules(this.ead) : [], context);
    if (isHidden) record.internal = true;
    const [did] = named(element, 'did');
    const holder = readHolder(did, context);
    this.hasBlankRepository ||= !holder.name && named(did, 'repository').length > 0;
    const node: UnitNode = spillFile
      ? new SpilledEntry(spillFile, element.line, { record, holder })
      : { at: { line: element.line }, record, holder };
    node.children = this.children.get(element);
    this.children.delete(element);
    const siblings = this.children.get(owner) ?? [];
    siblings.push(node);
    this.children.set(owner, siblings);
  }

  finish(): FindingAid {
    const [top, ...strays] = this.children.get(this.ead) ?? [];
    if (!top) throw new ExplainedError('import.noArchdesc', {}, this.ead.line);
    const { at, holder, record, children = [] } = top;
    const whole = withHeader({ at, holder, record }, this.ead, this.hasBlankRepository);
    if (isInternal(this.ead)) whole.record.internal = true;
    this.children.clear();
    return {
      units: inTreeOrder({ ...whole, children: [...children, ...strays] }),
      // The `metroon` mark says that the header's id is a permanent one, which no other directory uses.
      idScope: marksOf(this.ead).has('metroon') ? 'world' : 'holder',
      partial: false,
    };
  }
}
