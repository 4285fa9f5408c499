import { pathOf } from '@metroon/desk';
import { RECORD_KINDS, type ChangeList, type ChangeQuery } from '@metroon/model';
import { badParameter, type Reader } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ItemRepository } from './item.repository';
import { permanentPath } from './permanent-path';
import { positionAt, positionOf, positionSchema, readToken, writeToken } from './position';

/** `total` counts from `start`, so that it stays the same from page to page. */
const cursorSchema = z.object({
  start: positionSchema,
  after: positionSchema,
  kind: z.enum(RECORD_KINDS).optional(),
});

@Injectable()
export class ChangeService {
  constructor(private readonly items: ItemRepository) {}

  async list(reader: Reader, { since, kind, cursor, limit = 20 }: ChangeQuery): Promise<ChangeList> {
    const start = positionAt(since ? Date.parse(since) : 0);
    const place = cursor ? readToken(cursor, cursorSchema) : { start, after: start, kind };
    if (!place) throw badParameter('cursor');
    const kinds = place.kind ? [place.kind] : RECORD_KINDS;
    await this.items.getClock();
    const [found, total] = await Promise.all([
      this.items.list({ kinds, after: place.after }, limit + 1),
      this.items.count({ kinds, after: place.start }),
    ]);
    const items = found.slice(0, limit);
    const samples = await this.items.findSamples(items.map(({ id }) => id));
    const last = items.at(-1);
    const after = last ? positionOf(last) : place.after;
    return {
      total,
      items: items.map((item) => ({
        id: item.id,
        kind: item.kind,
        changedAt: item.changedAt.toISOString(),
        deleted: item.deleted,
        sample: samples.has(item.id) || undefined,
        url: pathOf(item.kind, reader.interfaceLang, item.id),
        apiUrl: `/api/v1/${permanentPath(item)}`,
      })),
      next: found.length > limit ? writeToken({ ...place, after }) : null,
      resume: writeToken({ ...place, start: after, after }),
    };
  }
}
