export * from './lexicon';
export * from './locales';
