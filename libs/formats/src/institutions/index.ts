export * from '../table/write-csv';
