import { z } from 'zod';

export const failedJobQuerySchema = z.object({
  limit: z.coerce.number().int().min(1).max(200).default(20),
  cursor: z.coerce.number().int().min(0).default(0),
});
export type FailedJobQuery = z.infer<typeof failedJobQuerySchema>;

/** A job that has used up its attempts. */
export interface FailedJob {
  id: string;
  /** `mail`, `upload` or `harvest`. */
  name: string;
  /** Of a mail. */
  recipient: string | null;
  failedAt: string;
  /** Of the last attempt. */
  error: string;
}
