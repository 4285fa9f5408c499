import { z } from 'zod';
import { ENTITY_TYPES } from '../authority/elements';
import {
  filterSchema,
  flagSchema,
  listSchema,
  optional,
  pagingShape,
  parameterSchema,
} from './institution-query';

export const descriptionQuerySchema = filterSchema
  .pick({
    lang: true,
    q: true,
    from: true,
    to: true,
    country: true,
    region: true,
    type: true,
    bbox: true,
    near: true,
    radiusKm: true,
    open: true,
    openOn: true,
    service: true,
  })
  .extend({
    institution: optional(parameterSchema, "The holder's `id`."),
    creator: optional(parameterSchema, 'The `id` of a creator, stated or inherited.'),
    parent: optional(parameterSchema, 'The `id` of a unit. Its children come in their order.'),
    fonds: optional(parameterSchema, 'The `id` of a top-level unit: every unit of its tree.'),
    top: optional(
      flagSchema,
      '`true` keeps only the highest units: of `creator` if given, else of each holder.',
    ),
    level: optional(listSchema, 'Levels such as `fonds` or `series`, separated by commas.'),
    offset: optional(z.coerce.number().int().min(0).max(1e9), 'With `parent`: how many children to skip.'),
    ...pagingShape,
  });

export const authorityQuerySchema = filterSchema.pick({ lang: true, q: true }).extend({
  entityType: optional(
    z
      .enum([...ENTITY_TYPES, 'corporate'])
      .transform((type) => (type === 'corporate' ? 'corporateBody' : type)),
    '`corporate` means `corporateBody`.',
  ),
  ...pagingShape,
});

export type DescriptionQuery = Partial<z.infer<typeof descriptionQuerySchema>>;
export type AuthorityQuery = z.infer<typeof authorityQuerySchema>;
