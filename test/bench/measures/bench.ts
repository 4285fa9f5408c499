import type { DataSet } from '../data/data-set.ts';
import type { Client } from '../product/client.ts';

/** What every measurement works with. */
export interface Bench {
  data: DataSet;
  client: Client;
  dataFolder: string;
  scratch: string;
  /** The most questions of one case. */
  samples: number;
  /** How long one case may take, and how long the many clients run. */
  seconds: number;
  /** Wrong answers and errors. Any of them fails the run. */
  faults: string[];
}

export const progress = (message: string): void =>
  console.error(`${new Date().toISOString().slice(11, 19)} ${message}`);
