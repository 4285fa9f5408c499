import { createRequire } from 'node:module';
import type Holidays from 'date-holidays';

let Library: typeof Holidays | undefined;
let catalogue: Holidays | undefined;

/** Loaded on first use: it is large, and most commands never ask for a holiday. */
export function holidayLibrary(): typeof Holidays {
  return (Library ??= createRequire(import.meta.url)('date-holidays') as typeof Holidays);
}

/** Names by code; empty for a country whose holidays are the same throughout, or unknown. */
export function statesOf(country: string, lang?: string): Record<string, string> {
  catalogue ??= new (holidayLibrary())();
  return catalogue.getStates(country, lang) ?? {};
}
