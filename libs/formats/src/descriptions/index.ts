export { exportedHolder } from './ead/read/ead-holder';
export * from './ead/ead-document';
export { EadWriter } from './ead/write/ead-writer';
export { agencyCode } from './ead/write/write-names';
