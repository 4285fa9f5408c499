import { z } from 'zod';

export const failedJobQuerySchema = z.object({
  limit: z.coerce.number().int().min(1).max(200).default(20),
  cursor: z.coerce.number().int().min(0).default(0),
});
export type FailedJobQuery = z.infer<typeof failedJobQuerySchema>;

/** A job that has used up its attempts, or was refused for good. */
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

/** What became of one mail. `sent` means that the mail server accepted it. */
export interface Delivery {
  recipient: string;
  state: 'waiting' | 'sent' | 'failed';
  queuedAt: string;
  /** Why it failed, until an admin discards its job. */
  error: string | null;
}
