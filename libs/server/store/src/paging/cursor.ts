import { badParameter } from '@metroon/platform';
import { z } from 'zod';

/** A result's place in the order. The next page starts after it, however the list has changed meanwhile. */
export interface Rank {
  key: number;
  name: string;
  id: string;
}

const storable = z.string().refine((text) => !text.includes('\0'));
const cursorSchema = z.tuple([z.number(), storable, storable]);

export function toCursor({ key, name, id }: Rank): string {
  return Buffer.from(JSON.stringify([key, name, id])).toString('base64url');
}

export function fromCursor(cursor: string): Rank {
  try {
    const [key, name, id] = cursorSchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { key, name, id };
  } catch {
    throw badParameter('cursor');
  }
}
