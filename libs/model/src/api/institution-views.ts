import { z } from 'zod';
import { institutionSchema } from '../institution/institution';
import { LEVELS_OF_DETAIL, RELATION_KINDS, STATUSES } from '../institution/kinds';
import { dateSpanSchema, shownTextSchema, textSchema } from '../text-schema';
import { descriptionSummarySchema } from './description-views';
import { harvestedShape } from './harvest-views';
import { correctionShape, highlightShape, linkSchema, termSchema } from './links';
import { boundsSchema } from './map-views';
import { daySchema, siteVisitSchema, statusShape } from './visit-views';

const facetSchema = z.array(termSchema.extend({ count: z.number().int() }));

const headingSchema = z.object({
  id: z.string(),
  identifier: z.string(),
  name: shownTextSchema,
  url: z.string().meta({ description: "The institution's page." }),
  latitude: z.number().nullable(),
  longitude: z.number().nullable(),
  approximate: z.boolean().meta({ description: 'The position is the centre of the town.' }),
  ...statusShape,
  stateSite: shownTextSchema.optional().meta({
    description: 'The town or name of the site that `state` is about, if that is not the site shown.',
  }),
  sample: z.boolean().meta({ description: 'Sample data, not for planning a visit.' }),
  typeLabels: z.array(termSchema),
});

const matchReasonsSchema = z
  .object({
    own: z
      .boolean()
      .meta({ description: "The words are in the institution's own names, identifiers, places or prose." }),
    descriptions: z.number().int().meta({ description: 'How many of its descriptions match.' }),
    fonds: z.array(
      descriptionSummarySchema.extend({
        matches: z.number().int(),
        creator: linkSchema.nullable().meta({ description: 'The creator one of whose names matched.' }),
        unit: linkSchema
          .extend(highlightShape)
          .nullable()
          .meta({ description: 'The best match, if it lies below the top level.' }),
      }),
    ),
  })
  .meta({ description: 'With `q`, `from` or `to`: why it was found, with its best matching fonds.' });

export const institutionSummarySchema = headingSchema
  .extend({
    originalName: shownTextSchema,
    city: shownTextSchema.nullable(),
    region: shownTextSchema.nullable(),
    country: termSchema.nullable(),
    partOf: shownTextSchema.nullable(),
    day: daySchema
      .optional()
      .meta({ description: 'With `openOn`: the hours of the site shown on that day.' }),
    ...highlightShape,
    matched: matchReasonsSchema.optional(),
    distanceKm: z.number().nullable().optional().meta({ description: 'With `near`: to the nearest site.' }),
  })
  .meta({ id: 'InstitutionSummary' });

export const institutionListSchema = z
  .object({
    total: z.number().int(),
    items: z.array(institutionSummarySchema),
    next: z.string().nullable(),
    ...correctionShape,
    facets: z
      .object({ country: facetSchema, region: facetSchema, type: facetSchema, service: facetSchema })
      .meta({
        description:
          "Each facet is counted with the other facets' filters applied, but not its own. Services add up, so theirs applies.",
      }),
    extent: boundsSchema
      .nullable()
      .meta({ description: 'A map view for these results. It leaves out a few far from the rest.' }),
    unplaced: z.number().int().meta({
      description: 'Institutions with no position that match all but `bbox` and `radiusKm`.',
    }),
  })
  .meta({ id: 'InstitutionList' });

const relatedInstitutionSchema = z.object({
  kind: z.enum(RELATION_KINDS),
  name: textSchema,
  url: z.string().nullable(),
  dates: dateSpanSchema.optional(),
  note: textSchema.optional(),
});

export const institutionViewSchema = institutionSchema
  .omit({ unmapped: true })
  .extend(headingSchema.shape)
  .extend({
    ...harvestedShape,
    version: z.number().int(),
    fonds: z
      .object({ total: z.number().int(), items: z.array(descriptionSummarySchema) })
      .meta({ description: 'ISDIAH chapter 6: the first of its fonds, in the order of its classification.' }),
    visits: z.array(siteVisitSchema).meta({ description: 'For each site with hours or notices.' }),
    authorityRecord: linkSchema.nullable(),
    related: z.array(relatedInstitutionSchema).meta({ description: 'Relations stated at either end.' }),
    control: z
      .object({
        descriptionIdentifier: z.string(),
        status: z.enum(STATUSES),
        levelOfDetail: z.enum(LEVELS_OF_DETAIL),
        createdAt: z.iso.datetime(),
        revisedAt: z.iso.datetime().nullable(),
        languages: z.array(z.string()),
        scripts: z.array(z.string()),
      })
      .meta({ description: 'ISDIAH 5.6 as stated, with the gaps filled from the revisions.' }),
  })
  .meta({ id: 'Institution' });

export const problemDetailsSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number().int(),
    detail: z.string(),
    field: z
      .string()
      .optional()
      .meta({ description: 'The path of the field that `detail` names.', example: 'sites.0.timeZone' }),
  })
  .meta({ id: 'Problem', description: 'RFC 9457, sent as `application/problem+json`.' });

export type MatchReasons = z.infer<typeof matchReasonsSchema>;
export type InstitutionHeading = z.infer<typeof headingSchema>;
export type InstitutionSummary = z.infer<typeof institutionSummarySchema>;
export type InstitutionList = z.infer<typeof institutionListSchema>;
/** The facets whose values are alternatives. */
export type FacetName = Exclude<keyof InstitutionList['facets'], 'service'>;
export type Facet = z.infer<typeof facetSchema>;
export type RelatedInstitution = z.infer<typeof relatedInstitutionSchema>;
export type InstitutionView = z.infer<typeof institutionViewSchema>;
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;
