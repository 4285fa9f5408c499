import { z } from 'zod';
import { OPEN_STATES } from '../institution/kinds';
import { noticeSchema } from '../institution/visit';
import { SCHEDULED_SERVICES } from '../institution/visit-facts';

const holidayUnstated = z
  .literal(true)
  .optional()
  .meta({ description: 'It is a public holiday, and the schedule says nothing of holidays.' });

const stateSchema = z.enum(OPEN_STATES);
const serviceSchema = z.enum(SCHEDULED_SERVICES);

export const statusShape = {
  state: stateSchema.meta({ description: 'That of the reading rooms at `at`.' }),
  nextChange: z
    .object({
      at: z.iso.datetime(),
      state: stateSchema,
      date: z.iso.date(),
      time: z.string(),
      daysAhead: z.number().int(),
    })
    .nullable()
    .meta({ description: '`date`, `time` and `daysAhead` are by the clock of the site.' }),
  hoursUnconfirmed: z.boolean().meta({
    description: 'The state rests on hours that were read from prose, or that leave out its closures.',
  }),
  holidayUnstated,
};

const intervalSchema = z.object({
  from: z.string(),
  to: z.string(),
  state: stateSchema,
  comment: z.string().optional(),
});
export const daySchema = z.object({
  date: z.iso.date(),
  holiday: z.string().optional(),
  holidayUnstated,
  intervals: z.array(intervalSchema),
});

export const siteVisitSchema = z
  .object({
    site: z.number().int().meta({ description: 'Its index in `sites`.' }),
    timeZone: z.string().nullable(),
    today: z.iso.date(),
    ...statusShape,
    weeks: z
      .array(z.object({ service: serviceSchema, days: z.array(daySchema) }))
      .meta({ description: 'Seven days from today, in local time.' }),
    regularWeek: z
      .array(z.array(intervalSchema))
      .optional()
      .meta({ description: "The reading room's usual week from Monday, unless it changes with the season." }),
    notices: z.array(noticeSchema).meta({
      description: 'Those that have not expired, and the holidays and other closures of the next 90 days.',
    }),
  })
  .meta({ id: 'SiteVisit' });

export const intervalListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(
      intervalSchema.extend({
        site: z.number().int(),
        service: serviceSchema,
        date: z.iso.date(),
        start: z.iso.datetime(),
        end: z.iso.datetime(),
        timeZone: z.string(),
        unconfirmed: z.boolean(),
      }),
    ),
    next: z.null(),
    unknownSites: z
      .array(z.number().int())
      .meta({ description: 'The sites that take visitors and have no schedule.' }),
  })
  .meta({ id: 'IntervalList', description: 'A site with a schedule is closed outside its intervals.' });

export type OpenStatus = z.infer<z.ZodObject<typeof statusShape>>;
export type SiteVisit = z.infer<typeof siteVisitSchema>;
export type OpeningDay = z.infer<typeof daySchema>;
export type IntervalList = z.infer<typeof intervalListSchema>;
