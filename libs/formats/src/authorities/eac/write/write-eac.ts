import { headingOf, type Message, type PublicAuthority } from '@metroon/model';
import { Remarks } from '../../../remarks';
import { parseXml } from '../../../xml/parse-xml';
import { element, lines, XSI_NAMESPACE } from '../../../xml/write-xml';
import { maintainerScopes } from '../../scopes';
import { supplementsFor, type Supplement } from '../eac-supplement';
import { readEac } from '../read/read-eac';
import type { EacContext } from './eac-context';
import { EAC_VERSIONS, EacDialect, type EacVersion } from './eac-dialect';
import { recordIdOf, writeControl } from './write-control';
import { writeDescription } from './write-description';
import { writeIdentity } from './write-identity';
import { writeRelations } from './write-relations';

/**
 * An import links by name only among one agency's records, so a relation to another agency's record is
 * given its identifier.
 */
function withTargets(record: PublicAuthority, { links }: EacContext): PublicAuthority {
  const scopes = maintainerScopes(record.maintainedBy);
  const relations = record.relations.map((relation, index) => {
    const link = links[index];
    const isFoundAgain = maintainerScopes(link?.maintainedBy).some((scope) => scopes.includes(scope));
    return { ...relation, target: relation.target ?? (isFoundAgain ? undefined : link?.identifier) };
  });
  return { ...record, relations };
}

/** The root element, with notes on the values that the schema forced the writer to assume or respell. */
export function writeEac(
  version: EacVersion,
  record: PublicAuthority,
  context: EacContext,
): { xml: string; notes: Message[] } {
  const dialect = new EacDialect(version);
  const { root, namespace, schema } = EAC_VERSIONS[version];
  const attributes = {
    xmlns: namespace,
    ...(dialect.isSecond
      ? { 'xmlns:metroon': 'urn:x-metroon:eac' }
      : { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }),
    'xmlns:xsi': XSI_NAMESPACE,
    'xsi:schemaLocation': `${namespace} ${schema}`,
    ...dialect.lang(headingOf(record).original),
  };
  const areas = [
    writeIdentity(dialect, record, context),
    writeDescription(dialect, record),
    writeRelations(dialect, record, context),
  ];
  const body = element('cpfDescription', {}, lines(areas));
  const write = (supplements: Supplement[]): string =>
    element(root, attributes, lines(writeControl(dialect, record, context, supplements), body)).markup;

  // Reading it back shows what the standard's elements could not say.
  const read = readEac(parseXml([write([])], () => false).root, {}, new Remarks()).record;
  return {
    xml: write(supplementsFor(withTargets(record, context), read)),
    notes: [
      ...(record.entityType ? [] : [{ key: 'eac:assumedType' }]),
      ...(dialect.isSecond || recordIdOf(dialect, record, context.id) === record.identifier
        ? []
        : [{ key: 'eac:respeltIdentifier' }]),
    ],
  };
}
