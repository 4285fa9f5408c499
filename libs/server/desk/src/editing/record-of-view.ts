import { isText, overlayText, textIn, type Text } from '@metroon/language';
import {
  authoritySchema,
  descriptionSchema,
  institutionSchema,
  isGroup,
  mainSite,
  pinnedSites,
  siteSchema,
  type RecordKind,
} from '@metroon/model';
import { z } from 'zod';

type Fields = Record<string, unknown>;

const FIELDS = { institution: institutionSchema, description: descriptionSchema, authority: authoritySchema };

/** `known` with a text laid over it that was sent as a string or as it is shown. */
function withShown(known: unknown, shown: unknown, lang: string): Text | undefined {
  const before = isText(known) ? known : undefined;
  if (isText(shown)) return shown;
  if (typeof shown === 'string') return overlayText(before, textIn(lang, shown));
  return isGroup(shown) && typeof shown.text === 'string'
    ? overlayText(before, textIn(typeof shown.lang === 'string' ? shown.lang : lang, shown.text))
    : before;
}

/** Whether a shown text says anything that the record did not. */
function isReworded(shown: unknown, known: unknown): boolean {
  if (!isGroup(shown) || !isText(known) || isText(shown)) return shown !== undefined && shown !== null;
  return known.texts[String(shown.lang)] !== shown.text;
}

function withPosition(sites: unknown, { latitude, longitude }: Fields): unknown {
  const { data } = z.array(siteSchema).safeParse(sites ?? []);
  if (!data) return sites;
  const site = pinnedSites(data)[0] ?? mainSite(data);
  const position = { latitude, longitude, origin: 'stated' };
  return site
    ? data.map((one) => (one === site ? { ...one, position } : one))
    : [{ kind: 'visiting', contacts: [], position }];
}

const firstName = ({ authorisedNames }: Fields): Fields | undefined =>
  Array.isArray(authorisedNames) && isGroup(authorisedNames[0]) ? authorisedNames[0] : undefined;

/**
 * The record's fields in what `GET` returns. A view also repeats some in short: `name`, `title`, `latitude`,
 * `longitude` and `institutionId`. Each of those counts where it differs from the view that was `shown`.
 */
export function recordOfView(kind: RecordKind, view: Fields, shown: Fields, lang: string): Fields {
  const fields: Fields = Object.fromEntries(
    Object.keys(FIELDS[kind].shape).flatMap((key) =>
      view[key] === null || view[key] === undefined ? [] : [[key, view[key]]],
    ),
  );
  const differs = (key: string): boolean =>
    view[key] !== undefined && view[key] !== null && view[key] !== shown[key];
  if (kind === 'description') {
    const isSubstitute =
      !shown.titles && isGroup(view.title) && isGroup(shown.title) && view.title.text === shown.title.text;
    const title =
      !isSubstitute && isReworded(view.title, shown.titles)
        ? withShown(view.titles, view.title, lang)
        : view.titles;
    return {
      ...fields,
      title,
      parentId: view.parentId ?? null,
      ...(differs('institutionId') && { holderId: view.institutionId }),
    };
  }
  if (isReworded(view.name, firstName(shown)?.name)) {
    const others = Array.isArray(view.authorisedNames) ? (view.authorisedNames as unknown[]).slice(1) : [];
    fields.authorisedNames = [
      { ...firstName(view), name: withShown(firstName(view)?.name, view.name, lang) },
      ...others,
    ];
  }
  if (kind === 'institution' && (differs('latitude') || differs('longitude')))
    fields.sites = withPosition(fields.sites, view);
  return fields;
}
