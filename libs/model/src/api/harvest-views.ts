import type { ShownText } from '@metroon/language';
import { z } from 'zod';
import { countryCodeSchema, languageTagSchema } from '../text-schema';
import { isWebAddress } from '../web-address';
import type { ImportProblem } from './upkeep-views';

export const HARVEST_SCHEDULES = ['hourly', 'daily', 'weekly', 'manual'] as const;
export const HARVEST_OUTCOMES = ['created', 'updated', 'removed', 'unchanged', 'held', 'rejected'] as const;

const line = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .regex(/^\P{Cc}*$/u);

/** An address with a user name or password is refused, because other registrars can see it. */
const isEndpoint = (url: string): boolean =>
  isWebAddress(url) && !new URL(url).username && !new URL(url).password;

export const sourceInputSchema = z.object({
  name: line(120).meta({ description: 'Shown to the public on each harvested record.' }),
  url: line(2000).refine(isEndpoint),
  apiKey: line(500)
    .regex(/^[ -~]+$/)
    .nullable()
    .optional()
    .meta({
      description:
        'Sent as `X-OAI-API-Key`, and never shown. Null removes it. If absent it is kept, unless the host changes.',
    }),
  institutionId: line(40)
    .optional()
    .meta({ description: 'The source may change only what is this institution’s.' }),
  schedule: z.enum(HARVEST_SCHEDULES).default('daily'),
  set: line(300).optional(),
  prefix: line(80).optional().meta({ description: 'By default the richest formats that the source has.' }),
  lang: languageTagSchema.optional(),
  country: countryCodeSchema.optional(),
});

export const harvestRequestSchema = z
  .object({
    everything: z.boolean().optional().meta({ description: 'Also what has not changed since the last run.' }),
  })
  .default({});

export const harvestedShape = {
  harvestedFrom: z
    .string()
    .optional()
    .meta({ description: 'The name of the OAI-PMH source that supplies it.' }),
};

export type SourceInput = z.infer<typeof sourceInputSchema>;
export type SourceSettings = Omit<SourceInput, 'apiKey'>;
export type HarvestRequest = z.infer<typeof harvestRequestSchema>;
export type HarvestOutcome = (typeof HARVEST_OUTCOMES)[number];

/** Its `place` is the record's OAI identifier. */
export interface HarvestProblem extends ImportProblem {
  /** The record's name or title, if it is known. */
  name?: string;
}

export interface HarvestRunView {
  id: number;
  startedAt: string;
  state: 'running' | 'done' | 'failed' | 'stopped';
  /** Why it failed, or why it waits. */
  reason: string | null;
  waitingUntil: string | null;
  /** Counts of the source's records. A whole finding aid counts as one. */
  counts: Record<HarvestOutcome, number>;
  /** `items` are the first few. */
  problems: { total: number; items: HarvestProblem[] };
}

export interface SourceView extends SourceSettings {
  id: string;
  hasApiKey: boolean;
  /** The key was encrypted with a secret that this server lacks, so it must be entered again. */
  apiKeyLost: boolean;
  institution: ShownText | null;
  /** The address of the account with whose rights it is harvested. */
  owner: string;
  nextRunAt: string | null;
  /** The latest first. */
  runs: HarvestRunView[];
}
