import { z } from 'zod';

const LAST_INSTANT = Date.UTC(10_000, 0, 1);

export const instantSchema = z.number().int().min(0).max(LAST_INSTANT);
export const idSchema = z.string().regex(/^[0-9a-z]{0,40}$/);

/** A place in the order of changes: a stamp in milliseconds, and an id among those with that stamp. */
export const positionSchema = z.tuple([instantSchema, idSchema]);

export type Position = z.infer<typeof positionSchema>;

export const positionOf = ({ changedAt, id }: { changedAt: Date; id: string }): Position => [
  changedAt.getTime(),
  id,
];

/** Just before all that changed at an instant. */
export const positionAt = (instant: number): Position => [Math.min(Math.max(0, instant), LAST_INSTANT), ''];

/** A token holds all that the next page needs, so it never expires and any process can answer it. */
export const writeToken = (content: object): string =>
  Buffer.from(JSON.stringify(content)).toString('base64url');

export function readToken<Content>(token: string, schema: z.ZodType<Content>): Content | undefined {
  if (!/^[\w-]+$/.test(token)) return undefined;
  try {
    return schema.safeParse(JSON.parse(Buffer.from(token, 'base64url').toString())).data;
  } catch {
    return undefined;
  }
}
