import type { JsonLdNode, LinkedRecord } from '@metroon/linked';
import { authorityNode, institutionNode } from './agents';
import type { Setting } from './terms';
import { unitNode } from './units';

/** A record in the terms of RiC-O 1.1. */
export function ricoNode(linked: LinkedRecord, setting: Setting): JsonLdNode {
  if (linked.kind === 'institution') return institutionNode(linked, setting);
  return linked.kind === 'authority' ? authorityNode(linked, setting) : unitNode(linked, setting);
}
