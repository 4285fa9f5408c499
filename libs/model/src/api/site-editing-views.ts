import { z } from 'zod';
import { siteSchema } from '../institution/site';
import type { OpeningDay } from './visit-views';

const date = z.iso.date().regex(/^2[01]/);

export const hoursPreviewRequestSchema = z.object({
  expression: z.string().max(10_000).optional(),
  closuresFromProse: z.string().max(10_000).optional(),
  place: siteSchema
    .pick({
      postalCode: true,
      city: true,
      district: true,
      region: true,
      country: true,
      position: true,
      timeZone: true,
    })
    .meta({ description: 'What decides the zone and the holidays.' }),
  closures: z.array(z.object({ from: z.iso.date().optional(), to: z.iso.date() })).max(500),
  from: date,
  days: z.number().int().min(1).max(42),
});
export const geocodeQuerySchema = z.object({ q: z.string().trim().min(1).max(300) });

export type HoursPreviewRequest = z.infer<typeof hoursPreviewRequestSchema>;
export type GeocodeQuery = z.infer<typeof geocodeQuerySchema>;

export interface HoursPreview {
  /** Without one, the public is told that the hours are not known. */
  timeZone: string | null;
  /** `position` counts characters from 1. `found` is empty at the end. */
  fault: { position: number; found: string } | null;
  days: OpeningDay[];
}

export interface GeocodedPlaces {
  items: { name: string; latitude: number; longitude: number }[];
  /** To be shown beside them. */
  attribution: string;
}
