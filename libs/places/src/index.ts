export type { AddressReading } from './address-text';
export * from './base-map';
export * from './country';
export * from './gazetteer';
export * from './geometry';
export * from './locate';
export * from './postal-code';
export * from './time-zone';
export * from './town-name';
