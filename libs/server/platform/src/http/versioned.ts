import { applyDecorators } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { matchKey } from '../digests/match-key';
import { ApiProblem } from './api-reference';

/** Documents a route that gives one whole record. */
export function ApiRecord(summary: string, standardSchema: z.ZodType): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiOkResponse({ description: 'The record, with an `ETag`.', standardSchema }),
    ApiProblem(404, 'No such record is published.'),
    ApiProblem(410, 'The record was removed.'),
  );
}

export function ApiList(summary: string, standardSchema: z.ZodType): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiOkResponse({ description: 'One page of results.', standardSchema }),
  );
}

/** The `ETag` includes a hash, because a view also changes with the reader's language and with related records. */
export function withEtag<View extends { version: number }>(reply: FastifyReply, view: View): View {
  void reply.header('etag', `"${view.version}-${matchKey(view)}"`);
  return view;
}
