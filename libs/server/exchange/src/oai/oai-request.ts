import { ExplainedError, type Message } from '@metroon/model';

type ErrorCode =
  | 'badArgument'
  | 'badResumptionToken'
  | 'badVerb'
  | 'cannotDisseminateFormat'
  | 'idDoesNotExist'
  | 'noMetadataFormats'
  | 'noRecordsMatch';

/** OAI-PMH 3.6. It is answered with status 200. */
export class OaiError extends ExplainedError {
  constructor(
    readonly code: ErrorCode,
    key: string,
    values?: Message['values'],
  ) {
    super(key, values);
  }
}

export const badToken = (): OaiError =>
  new OaiError('badResumptionToken', 'http.badParameter', { name: 'resumptionToken' });

type Argument = 'identifier' | 'metadataPrefix' | 'from' | 'until' | 'set' | 'resumptionToken';
type Grammar = { required: Argument[]; optional: Argument[] };

const LISTING: Grammar = {
  required: ['metadataPrefix'],
  optional: ['from', 'until', 'set', 'resumptionToken'],
};
const VERBS = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: LISTING,
  ListRecords: LISTING,
} satisfies Record<string, Grammar>;

export type OaiRequest = { verb: keyof typeof VERBS } & Partial<Record<Argument, string>>;

export const SET_SPEC = /^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$/;

function isDatestamp(value: string): boolean {
  if (!/^(?!0000)\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?$/.test(value)) return false;
  // JavaScript would take 30 February for 2 March.
  return new Date(value).toJSON()?.startsWith(value.replace('Z', '')) ?? false;
}

const DATES = '2030-01-31 | 2030-01-31T09:30:00Z';
const FORMS: Partial<Record<string, [isValid: (value: string) => boolean, example: string]>> = {
  from: [isDatestamp, DATES],
  until: [isDatestamp, DATES],
  set: [(value) => SET_SPEC.test(value), 'country:FR'],
  metadataPrefix: [(value) => SET_SPEC.test(value) && !value.includes(':'), 'oai_dc'],
};

/** Throws `badVerb` or `badArgument`. */
export function readRequest(pairs: [name: string, value: string][]): OaiRequest {
  const { verbs = [], others = [] } = Object.groupBy(pairs, ([name]) =>
    name === 'verb' ? 'verbs' : 'others',
  );
  const verb = verbs[0]?.[1] ?? '';
  if (verbs.length > 1 || !Object.hasOwn(VERBS, verb))
    throw new OaiError('badVerb', 'http.badParameterLike', {
      name: 'verb',
      example: Object.keys(VERBS).join(' | '),
    });
  const grammar: Grammar = VERBS[verb as OaiRequest['verb']];
  const resumes =
    grammar.optional.includes('resumptionToken') && others.some(([name]) => name === 'resumptionToken');
  const { required, optional } = resumes ? { required: ['resumptionToken'], optional: [] } : grammar;
  const open = new Set<string>([...required, ...optional]);
  for (const [name, value] of others) {
    if (!open.delete(name)) throw new OaiError('badArgument', 'oai.illegal', { name: name.slice(0, 80) });
    const [isValid, example] = FORMS[name] ?? [];
    if (example && !isValid?.(value))
      throw new OaiError('badArgument', 'http.badParameterLike', { name, example });
    if (value === '') throw new OaiError('badArgument', 'oai.missing', { name });
  }
  const missing = required.find((name) => open.has(name));
  if (missing) throw new OaiError('badArgument', 'oai.missing', { name: missing });
  const request = Object.fromEntries(pairs) as OaiRequest;
  const { from, until } = request;
  if (from && until && (from.length !== until.length || from > until))
    throw new OaiError('badArgument', 'oai.range');
  return request;
}

/** The first millisecond after `until`, which includes its whole day or second. */
export const endOf = (until: string): number => Date.parse(until) + (until.includes('T') ? 1000 : 86_400_000);
