import { z } from 'zod';
import { countryCodeSchema, textSchema } from '../text-schema';
import { isWebAddress } from '../web-address';
import { SITE_PROSE_KEYS } from './elements';
import { CONTACT_KINDS, SITE_KINDS } from './kinds';
import { visitShape } from './visit';

export function proseShape<Key extends string>(keys: Key[]): Record<Key, z.ZodOptional<typeof textSchema>> {
  return Object.fromEntries(keys.map((key) => [key, textSchema.optional()])) as ReturnType<
    typeof proseShape<Key>
  >;
}

export const contactSchema = z
  .object({
    kind: z.enum(CONTACT_KINDS),
    value: z.string().min(1),
    label: textSchema.optional(),
    public: z.boolean(),
  })
  .refine(({ kind, value }) => kind !== 'website' || isWebAddress(value), 'Not an http or https address')
  .meta({ id: 'Contact' });

export const positionSchema = z
  .object({
    latitude: z.number().min(-90).max(90),
    longitude: z.number().min(-180).max(180),
    origin: z.enum(['stated', 'swapped', 'gazetteer']).meta({
      description:
        '`swapped`: the source gave latitude and longitude the wrong way round. `gazetteer`: the centre of the town.',
    }),
    town: z.string().optional().meta({ description: "The gazetteer's name for the town." }),
  })
  .meta({ id: 'Position' });

export const siteSchema = z
  .object({
    kind: z.enum(SITE_KINDS),
    name: textSchema.optional(),
    street: textSchema.optional(),
    postalCode: z.string().min(1).optional(),
    city: textSchema.optional(),
    district: textSchema.optional(),
    region: textSchema.optional(),
    country: countryCodeSchema.optional(),
    position: positionSchema.optional(),
    contacts: z.array(contactSchema),
    ...visitShape,
    ...proseShape(SITE_PROSE_KEYS),
  })
  .meta({ id: 'Site' });

export type Contact = z.infer<typeof contactSchema>;
export type Position = z.infer<typeof positionSchema>;
export type Site = z.infer<typeof siteSchema>;
