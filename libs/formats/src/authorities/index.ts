export { isCopy } from './eac/read/read-eac';
export { EAC_VERSIONS, type EacVersion } from './eac/write/eac-dialect';
export { writeEac } from './eac/write/write-eac';
