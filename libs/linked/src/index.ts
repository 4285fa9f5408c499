export * from './addresses';
export * from './authority-data';
export * from './description-data';
export * from './excerpt';
export * from './hours-data';
export * from './institution-data';
export * from './linked-record';
export * from './wording';
