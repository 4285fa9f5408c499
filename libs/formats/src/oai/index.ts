export * from './read-response';
export * from './write-dublin-core';
export * from './write-response';
