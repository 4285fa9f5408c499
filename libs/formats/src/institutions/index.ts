export * from '../table/write-csv';
export { XLSX_MEDIA_TYPE } from '../table/write-xlsx';
export { inferLanguage } from './completion/complete-languages';
export { EAG_NAMESPACE, EAG_SCHEMA } from './eag/eag-codes';
export * from './eag/write/write-eag';
export * from './directory-table/write/write-table';
export { fingerprintOf, type ExportedInstitution } from './values/fingerprint';
