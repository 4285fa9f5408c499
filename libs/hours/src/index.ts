export * from './prose/read-hours';
export * from './schedule/index';
export { BoundedCache } from './schedule/bounded-cache';
