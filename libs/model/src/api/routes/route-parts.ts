import type { z } from 'zod';

/** The body that a schema accepts. Fields with a default may be left out. */
export type Sent<Schema extends z.ZodType> = z.input<Schema>;

/** A parsed query as an address writes it: a list, a point or a box is one text with commas. */
export type Written<Query> = {
  [Name in keyof Query]?: NonNullable<Query[Name]> extends object ? string : Query[Name];
};

/** A route that answers with a file or a redirect. Pages link to it and never call it. */
export interface LinkOnly {
  linkOnly: true;
}
