export * from './code-name';
export * from './fold';
export * from './language-name';
export * from './remembering';
export * from './search-words';
export * from './tag';
export * from './text';
