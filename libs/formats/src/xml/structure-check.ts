import { detached } from '../text/detached';
import type { Remarks } from '../remarks';
import { childElements, type XmlElement } from './xml-tree';

/** By element, the children that EAD and EAC-CPF require. */
const REQUIRED: Record<string, string[]> = {
  eadheader: ['eadid', 'filedesc'],
  filedesc: ['titlestmt'],
  archdesc: ['did'],
  c: ['did'],
  cpfDescription: ['identity'],
  languageUsed: ['language'],
};
/** These hold only elements, and at least one besides a heading. */
const CONTAINERS = new Set(
  'did controlaccess scopecontent bioghist custodhist accessrestrict arrangement descriptiveNote nameEntry nameEntryParallel identity'.split(
    ' ',
  ),
);

/**
 * Warns of the usual departures from the schemas, once for each kind of element. It is no
 * validation: a file is read whatever its faults, so what matters is that its owner hears of them.
 */
export class StructureCheck {
  private ids = new Set<string>();
  private readonly reported = new Set<string>();

  constructor(private readonly remarks: Remarks) {}

  check(element: XmlElement): void {
    const { name, attributes } = element;
    const children = childElements(element);
    const missing = REQUIRED[name.replace(/^c\d\d$/, 'c')]?.find(
      (wanted) => !children.some((child) => child.name === wanted),
    );
    if (missing) this.once('missingElement', { element: missing }, element);
    if (attributes.id && this.ids.size === this.ids.add(detached(attributes.id)).size)
      this.once('repeatedId', { id: attributes.id }, element);
    if (CONTAINERS.has(name) && isMisshapen(element, children))
      this.once('schemaFault', { element: name }, element);
  }

  /** Each record of an envelope has ids of its own. */
  endRecord(): void {
    this.ids = new Set();
  }

  private once(key: string, values: Record<string, string>, at: XmlElement): void {
    if (this.reported.size < this.reported.add(`${key} ${values.element}`).size)
      this.remarks.warn(key, values, at);
  }
}

function isMisshapen(element: XmlElement, children: XmlElement[]): boolean {
  const content = children.filter(({ name }) => name !== 'head');
  const hasText = element.children.some((child) => typeof child === 'string' && child.trim() !== '');
  return (
    hasText ||
    content.length < (element.name === 'nameEntryParallel' ? 2 : 1) ||
    children.findLastIndex(({ name }) => name === 'head') > 0
  );
}
