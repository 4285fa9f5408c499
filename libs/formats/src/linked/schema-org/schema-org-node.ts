import { UNDETERMINED } from '@metroon/language';
import {
  authorityData,
  descriptionData,
  institutionData,
  some,
  Wording,
  type JsonLdNode,
  type LinkedInstitution,
  type LinkedRecord,
} from '@metroon/linked';
import { isApproximate } from '@metroon/model';
import { NodeValues } from './node-values';
import { writeAdditionalProperties } from './additional-properties';
import { readOrganisation, withoutIds } from './read-organisation';

/** The node is read back as an import would read it, and whatever that loses is added. */
function wholeInstitution(institution: LinkedInstitution, wording: Wording): JsonLdNode {
  const node = institutionData(institution, wording);
  const values = new NodeValues(node, { lang: UNDETERMINED, byId: new Map() });
  const read = readOrganisation(values, () => undefined);
  if (!read) return node;
  const { sites, types, mergedInto, relations, ...stated } = institution.record;
  const { sites: readSites, types: readTypes, unmapped, ...found } = read;
  const location = values.nodes('location').map((place, index) => {
    const { position, ...site } = sites[index] ?? {};
    // An import finds the centre of the town again.
    const whole = { ...site, position: position && !isApproximate(position) ? position : undefined };
    return { ...place.node, additionalProperty: writeAdditionalProperties(whole, readSites[index] ?? {}) };
  });
  return {
    ...node,
    location: some(location),
    additionalProperty: writeAdditionalProperties({ ...stated, relations: withoutIds(relations) }, found),
  };
}

/** A record in the terms of schema.org, in all its languages. */
export function schemaOrgNode(linked: LinkedRecord, origin: string | undefined): JsonLdNode {
  const wording = new Wording(origin);
  if (linked.kind === 'institution') return wholeInstitution(linked, wording);
  return linked.kind === 'authority' ? authorityData(linked, wording) : descriptionData(linked, wording);
}
