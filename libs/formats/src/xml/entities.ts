import { ExplainedError, LIMITS } from '@metroon/model';
import { decodeHTMLStrict } from 'entities';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const DOCTYPE_START = new RegExp(
  String.raw`^\s*[^\s[]+(?:\s+(SYSTEM|PUBLIC\s+${LITERAL})\s+${LITERAL})?\s*(?:\[|$)`,
);
const DECLARATION = new RegExp(String.raw`<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(${LITERAL})?`, 'gs');

/** The entities of a DOCTYPE. Nothing outside the file is ever opened or fetched. */
export class Entities {
  /** Those that were used, and whose text is in another file. */
  readonly missing = new Set<string>();
  private readonly declared = new Map<string, string | undefined>();
  private hasOutsideDeclarations = false;
  private expanded = 0;

  /** False if the DOCTYPE is not well formed. */
  declare(doctype: string): boolean {
    const start = DOCTYPE_START.exec(doctype);
    this.hasOutsideDeclarations = start?.[1] !== undefined || /%[\w.-]+;/.test(doctype);
    for (const [, name, literal] of doctype.matchAll(DECLARATION)) {
      if (name && !this.declared.has(name)) this.declared.set(name, literal?.slice(1, -1));
    }
    return start !== null;
  }

  /** The XML that an entity of the DOCTYPE stands for. Each use counts towards the limit. */
  replacement(name: string, depth: number, line: number): string | undefined {
    const value = this.declared.get(name);
    this.expanded += value === undefined ? 0 : value.length + 20;
    if (this.expanded > LIMITS.entityCharacters || depth > LIMITS.entityDepth)
      throw new ExplainedError('import.entityLimit', { name }, line);
    return value;
  }

  /** The text of any other entity. The DTDs that finding aids point to declare those of HTML. */
  text(name: string): string | undefined {
    if (PREDEFINED.has(name) || !(this.hasOutsideDeclarations || this.declared.has(name)))
      return PREDEFINED.get(name);
    const known = decodeHTMLStrict(`&${name};`);
    if (known !== `&${name};` && !this.declared.has(name)) return known;
    this.missing.add(name);
    return '';
  }
}
