import { z } from 'zod';
import { languageTagSchema, textSchema } from '../text-schema';
import { isWebAddress } from '../web-address';
import { FACTS } from './visit-facts';

const expression = z
  .string()
  .min(1)
  .optional()
  .meta({ description: 'OpenStreetMap `opening_hours` syntax.' });
const cutOff = z
  .string()
  .regex(/^(\d\d:\d\d|\d{1,3})$/)
  .optional()
  .meta({ description: 'A time such as `16:30`, or minutes before closing.' });
const count = z.number().int().min(0).optional();

export const noticeSchema = z
  .object({
    closed: z.boolean(),
    from: z.iso.date().optional(),
    to: z.iso.date(),
    text: textSchema.optional(),
  })
  .meta({ id: 'Notice', description: 'A closure or an announcement. It expires after the local day `to`.' });

/** ISDIAH 5.4 and 5.5 as facts, beside their prose. An absent one is not stated. */
export const visitShape = {
  openingHours: expression,
  hoursFromProse: z
    .literal(true)
    .optional()
    .meta({ description: '`openingHours` was read from the prose, and nobody has confirmed it.' }),
  hoursAsRead: expression.meta({
    description: 'What was read from the prose, if a person has changed those hours without confirming them.',
  }),
  closuresFromProse: z
    .string()
    .min(1)
    .optional()
    .meta({ description: 'Rules that follow a stated `openingHours`, read from the closures in the prose.' }),
  closuresUnread: z
    .literal(true)
    .optional()
    .meta({ description: 'The prose gives closures that a stated `openingHours` may leave out.' }),
  copyingHours: expression,
  exhibitionHours: expression,
  lastEntry: cutOff,
  lastOrder: cutOff,
  timeZone: z.string().min(1).optional().meta({ description: 'Absent where it follows from the position.' }),
  notices: z.array(noticeSchema).optional(),
  facts: z.partialRecord(z.enum(FACTS), z.boolean()).optional(),
  bookingNoticeDays: count,
  bookingUrl: z.string().refine(isWebAddress).optional(),
  minimumAge: count,
  seats: count,
  staffLanguages: z.array(languageTagSchema).optional(),
  directions: textSchema.optional(),
  publicTransport: textSchema.optional(),
};

export type Notice = z.infer<typeof noticeSchema>;
