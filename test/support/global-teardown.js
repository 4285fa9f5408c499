// Stops the PostgreSQL servers that the test files shared.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Postgres } from './postgres.ts';

export default async function tearDown() {
  const folder = process.env.TEST_SERVERS;
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    const { place } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
    if (place) await new Postgres(place).stop();
  }
  rmSync(folder, { recursive: true });
}
