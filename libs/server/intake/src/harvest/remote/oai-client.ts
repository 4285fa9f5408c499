import { readOaiResponse, type OaiResponse } from '@metroon/formats';
import { ExplainedError } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { SourceEntity } from '../source.entity';
import { Downloader } from './downloader';
import { SourceFailure } from './source-failure';

const ARGUMENTS = [
  'verb',
  'identifier',
  'metadataPrefix',
  'set',
  'from',
  'until',
  'resumptionToken',
] as const;

export type Question = Partial<Record<(typeof ARGUMENTS)[number], string>>;

/** A source's address without OAI-PMH arguments, because people paste the address of a whole request. */
export function baseUrlOf({ settings }: Pick<SourceEntity, 'settings'>): URL {
  const url = new URL(settings.url);
  for (const name of ARGUMENTS) url.searchParams.delete(name);
  return url;
}

@Injectable()
export class OaiClient {
  constructor(private readonly downloader: Downloader) {}

  /** Throws `SourceFailure`, also for an OAI-PMH error whose code is not `expected`. */
  async ask(
    { source, apiKey, signal }: { source: SourceEntity; apiKey: string | null; signal: AbortSignal },
    question: Question,
    expected: string[] = [],
  ): Promise<OaiResponse> {
    const url = baseUrlOf(source);
    for (const [name, value] of Object.entries(question)) if (value) url.searchParams.set(name, value);
    const response = await readOaiResponse(await this.downloader.get(url, apiKey, signal)).catch(
      (error: unknown) => {
        if (!(error instanceof ExplainedError)) throw error;
        // A source that answered `Identify` does speak OAI-PMH, so a later bad answer is likely to be temporary.
        const retry = question.verb === 'Identify' ? 'never' : 'later';
        throw new SourceFailure('notOai', { verb: question.verb ?? '' }, retry);
      },
    );
    if (response.error && !expected.includes(response.error.code))
      throw new SourceFailure('protocol', response.error);
    return response;
  }
}
