export * from './prose/read-hours';
export * from './schedule/index';
