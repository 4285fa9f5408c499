export { ricoNode } from './rico/rico-node';
export { schemaOrgNode } from './schema-org/schema-org-node';
export * from './write-json-ld';
export * from './write-turtle';
