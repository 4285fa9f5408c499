import { ExplainedError, type Message } from '@metroon/model';

/** A request that cannot be answered, with the key of its explanation under `http` in the catalogue, or a whole key with its namespace. */
export class HttpProblem extends ExplainedError {
  constructor(
    readonly status: number,
    key: string,
    values?: Message['values'],
  ) {
    super(key.includes(':') ? key : `http.${key}`, values);
  }
}

/** Thrown for a record that was merged into another, so that its address redirects there permanently. */
export class Moved extends Error {
  constructor(
    readonly from: string,
    readonly to: string,
  ) {
    super(`${from} is now ${to}`);
  }
}

interface Issue {
  path?: readonly (PropertyKey | { key: PropertyKey })[];
  /** Zod sets these two for a value that is too large. */
  origin?: string;
  maximum?: unknown;
}

export function badParameters([issue = {}]: readonly Issue[]): HttpProblem {
  const [part = ''] = issue.path ?? [];
  const name = String(typeof part === 'object' ? part.key : part);
  return issue.origin === 'string' && typeof issue.maximum === 'number'
    ? new HttpProblem(400, 'tooLong', { field: name, most: issue.maximum })
    : badParameter(name);
}

const EXAMPLES: Record<string, string> = {
  bbox: '2.2,48.8,2.5,48.9',
  near: '48.85,2.35',
  radiusKm: '25',
  limit: '1 … 200',
  zoom: '0 … 24',
  sort: 'relevance | name | distance',
  openOn: '2030-01-31 | 2030-01-31T10:00',
  date: '2030-01-31',
  at: '2030-01-31T09:30:00Z',
  from: '1830 | 2030-01-31',
  to: '1945 | 2030-01-31',
  entityType: 'corporateBody | person | family',
  top: 'true | false',
  open: 'true | false',
  placed: 'true | false',
};

export function badParameter(name: string): HttpProblem {
  const example = EXAMPLES[name];
  return example
    ? new HttpProblem(400, 'badParameterLike', { name, example })
    : new HttpProblem(400, 'badParameter', { name });
}
