export * from './query/correction';
export * from './query/passage';
export * from './query/query';
export * from './query/read-query';
export * from './words/index-words';
export * from './words/vocabulary';
