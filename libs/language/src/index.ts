export * from './fold';
export * from './language-name';
export * from './tag';
export * from './text';
