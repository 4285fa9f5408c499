/** An element under its local name. Files leave out and misspell namespaces too often to rely on them. */
export interface XmlElement {
  name: string;
  /** By local name, so `xml:lang` is `lang`. */
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
  parent?: XmlElement;
  line: number;
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => typeof child !== 'string');
}

/** The elements at a path such as `desc/repositories/repository`. */
export function select(from: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split('/')
    .reduce(
      (elements, name) => elements.flatMap(childElements).filter((child) => child.name === name),
      from ? [from] : [],
    );
}

export function descendants(element: XmlElement): XmlElement[] {
  return [element, ...childElements(element).flatMap(descendants)];
}

/** An attribute of the element or of its nearest ancestor that has it. */
export function inherited(element: XmlElement | undefined, attribute: string): string | undefined {
  for (let at = element; at; at = at.parent) if (at.attributes[attribute]) return at.attributes[attribute];
  return undefined;
}

export function isInternal({ attributes }: XmlElement): boolean {
  return attributes.audience?.toLowerCase() === 'internal';
}

/** The children with any of some names, in the order of the document, without those that are not for the public. */
export function named(from: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return from ? childElements(from).filter((child) => names.includes(child.name) && !isInternal(child)) : [];
}

/** Like `named`, at any depth. It does not look inside what it finds. */
export function findAll(from: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const children = from ? childElements(from).filter((child) => !isInternal(child)) : [];
  return children.flatMap((child) => (names.includes(child.name) ? [child] : findAll(child, ...names)));
}
