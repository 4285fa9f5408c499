export { isKnownEncoding } from './text/decode';
export { COLUMN_FIELDS, OUTSIDE_SCHEMES, parseColumnOverride, UNMAPPED } from './institutions/rows/fields';
export * from './read-cells';
export * from './read-file';
export * from './reading';
export * from './zip';
export * from './source';
export { ATOM_SCOPE, agencyScope } from './authorities/scopes';
