import { z } from 'zod';
import { shownTextSchema } from '../text-schema';
import { statusShape } from './visit-views';

export const boundsSchema = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const mapFeatureSchema = z.object({
  type: z.literal('Feature'),
  geometry: z.object({ type: z.literal('Point'), coordinates: z.tuple([z.number(), z.number()]) }),
  bbox: boundsSchema.meta({ description: 'Encloses the sites in this feature.' }),
  properties: z.object({
    count: z
      .number()
      .int()
      .meta({ description: 'Sites in this feature. The other properties need it to be 1.' }),
    id: z.string().optional(),
    name: shownTextSchema.optional(),
    url: z.string().optional(),
    approximate: z.boolean().optional(),
    ...z.object(statusShape).partial().shape,
  }),
});

export const mapViewSchema = z
  .object({
    type: z.literal('FeatureCollection'),
    features: z.array(mapFeatureSchema),
  })
  .meta({ id: 'Map' });

const townSchema = z.object({
  name: z.string(),
  region: z.string().nullable(),
  country: z.string(),
  latitude: z.number(),
  longitude: z.number(),
});

export const townListSchema = z
  .object({ total: z.number().int(), items: z.array(townSchema), next: z.null() })
  .meta({ id: 'TownList' });

/** West, south, east, north. */
export type Bounds = z.infer<typeof boundsSchema>;
export type MapFeature = z.infer<typeof mapFeatureSchema>;
export type MapView = z.infer<typeof mapViewSchema>;
export type TownSummary = z.infer<typeof townSchema>;
export type TownList = z.infer<typeof townListSchema>;
