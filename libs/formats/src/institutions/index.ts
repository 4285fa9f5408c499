export * from '../table/write-csv';
export { XLSX_MEDIA_TYPE } from '../table/write-xlsx';
export { EAG_NAMESPACE, EAG_SCHEMA } from './own-eag/eag-codes';
export * from './own-eag/write-eag';
export * from './own-table/write-table';
export { fingerprintOf, type ExportedInstitution } from './own/fingerprint';
