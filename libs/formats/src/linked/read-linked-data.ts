import { canonicalTag } from '@metroon/language';
import type { JsonLdNode } from '@metroon/linked';
import { distinct, ExplainedError, headingOf, isGroup, SAMPLE_MARK } from '@metroon/model';
import { visit } from 'jsonc-parser';
import { hasPendingText } from '../pending-language';
import {
  emptyReading,
  OWN_KEY,
  PENDING_LANGUAGE,
  type Location,
  type Problem,
  type Reading,
  type ReadOptions,
} from '../reading';
import { NodeValues, type Graph } from './schema-org/node-values';
import { readOrganisation, readTypes } from './schema-org/read-organisation';
import { RECORD_ADDRESS } from './schema-org/read-places';

const TURTLE = /^\s*(#.*\n\s*){0,50}(@prefix|@base|PREFIX|BASE)\s[^\n<]{0,60}</;
const HOLDER_TYPE = /^(ArchiveOrganization|Library|LibrarySystem|Museum)$/;
const ORGANISATION_TYPE =
  /Organization$|^(LocalBusiness|NGO|Corporation|CollegeOrUniversity|GovernmentOffice)$/;
const OTHER_RECORD_TYPE = /^(ArchiveComponent|Person|Thing)$|Organization$/;
/** Ignored without a warning, because each fonds states its own holder. */
const DERIVED = ['archiveHeld'];
const LONGEST_QUOTATION = 200;

const said = (
  severity: Problem['severity'],
  key: string,
  values: Problem['values'],
  at: Location = {},
): Problem => ({
  severity,
  key: `linkedData:import.${key}`,
  values,
  ...at,
});

/** Undefined for anything else, and for broken JSON, which the GeoJSON reader explains. */
function documentsIn(text: string): JsonLdNode[] | undefined {
  if (!/^\s*[[{]/.test(text) || !/"@(context|graph|type)"/.test(text)) return undefined;
  try {
    const documents = [JSON.parse(text) as unknown].flat().filter(isGroup);
    const isGeoJson = documents.some((one) => 'features' in one || 'geometry' in one);
    return isGeoJson ? undefined : documents;
  } catch {
    return undefined;
  }
}

/** The line on which the document, each of a list of them, and each member of their graphs begins. */
function linesOf(text: string, documents: JsonLdNode[]): Map<unknown, number> {
  const lines = new Map<unknown, number>();
  visit(text, {
    onObjectBegin: (_offset, _length, line, _column, pathOf) => {
      const path = pathOf();
      const [index, key, member] = typeof path[0] === 'number' ? path : [0, ...path];
      const document = documents[Number(index)];
      if (key === undefined) lines.set(document, line + 1);
      else if (key === '@graph') lines.set([document?.[key]].flat()[Number(member ?? 0)], line + 1);
      return key === undefined;
    },
    // The parser ends a skipped object only if this handler exists.
    onObjectEnd: () => undefined,
  });
  return lines;
}

/** The nodes of the graph, with the subjects of its pages and the items of its lists. */
function membersOf(document: JsonLdNode, options: ReadOptions): NodeValues[] {
  const stated = [document['@context']].flat().find((context) => isGroup(context) && '@language' in context);
  const lang = isGroup(stated) ? canonicalTag(String(stated['@language'])) : undefined;
  const members = [document['@graph'] ?? document].flat().filter(isGroup);
  const graph: Graph = {
    lang: lang ?? options.lang ?? PENDING_LANGUAGE,
    byId: new Map(members.filter((member) => '@id' in member).map((member) => [member['@id'], member])),
  };
  let nodes = members.map((member) => new NodeValues(member, graph));
  for (const property of ['mainEntity', 'itemListElement', 'item'])
    nodes = nodes.flatMap((node) => [node, ...node.nodes(property)]);
  return nodes;
}

/** Beside an archive, a plain organisation is its parent body or the publisher of the page. */
function holdersAmong(nodes: NodeValues[]): NodeValues[] {
  const ofType = (type: RegExp): NodeValues[] =>
    nodes.filter(({ types }) => types.some((name) => type.test(name)));
  const holders = ofType(HOLDER_TYPE);
  if (holders.length > 0) return holders;
  return ofType(ORGANISATION_TYPE).filter((node) => !RECORD_ADDRESS.test(node.strings('@id')[0] ?? ''));
}

/** Only a notice counts as read, so that any other use of its property is still reported as unread. */
const isSample = (node: NodeValues): boolean =>
  JSON.stringify(node.node).includes(SAMPLE_MARK) &&
  node.strings('disambiguatingDescription').some((text) => text.startsWith(SAMPLE_MARK));

function readHolder(node: NodeValues, at: Location, reading: Reading): void {
  const kept: { column: string; value: string }[] = [];
  const record = readOrganisation(node, (column, value) => kept.push({ column, value }));
  if (!record) {
    reading.rejected++;
    reading.problems.push(said('error', 'noName', {}, at));
    return;
  }
  const unmapped = distinct(kept);
  for (const { column, value } of unmapped)
    reading.problems.push(
      said('warning', 'unreadValue', { property: column, value: value.slice(0, LONGEST_QUOTATION) }, at),
    );
  const isPending = hasPendingText(record);
  const [address = ''] = node.strings('@id');
  reading.entries.push({
    at,
    rowKey: RECORD_ADDRESS.test(address) ? OWN_KEY + address.split(/[/:]/).at(-1) : undefined,
    record: { ...record, unmapped },
    lang: isPending ? PENDING_LANGUAGE : headingOf(record).original,
    types: readTypes(node),
    statesHolderKind: record.holderKind !== 'corporate',
    ...(isSample(node) && { sample: true }),
  });
}

/** The institutions in schema.org JSON-LD. Undefined if the text is no linked data. */
export function readLinkedData(text: string, options: ReadOptions): Reading | undefined {
  if (TURTLE.test(text.slice(0, 10_000))) throw new ExplainedError('linkedData:import.noInstitutions');
  const documents = documentsIn(text);
  if (!documents) return undefined;
  const found = documents.flatMap((document) => membersOf(document, options));
  const nodes = [...new Map(found.map((one) => [one.node, one])).values()];
  const holders = new Set(holdersAmong(nodes));
  if (holders.size === 0) throw new ExplainedError('linkedData:import.noInstitutions');

  const reading = emptyReading('jsonld', 'institutions');
  const lines = linesOf(text, documents);
  for (const holder of holders) readHolder(holder, { line: lines.get(holder.node) }, reading);
  const unread = distinct([...holders].flatMap((holder) => holder.unread)).filter(
    (name) => !DERIVED.includes(name),
  );
  if (unread.length > 0)
    reading.problems.push(
      said('warning', 'unreadProperties', { properties: unread.join(', ').slice(0, 10 * LONGEST_QUOTATION) }),
    );
  const others = nodes.filter(
    (node) => !holders.has(node) && node.types.some((type) => OTHER_RECORD_TYPE.test(type)),
  );
  if (others.length > 0) reading.problems.push(said('warning', 'othersSkipped', { number: others.length }));
  return reading;
}
