export { isKnownEncoding } from './text/decode';
export { COLUMN_FIELDS, parseColumnOverride } from './institutions/rows/fields';
export * from './read-file';
export * from './reading';
export * from './zip';
