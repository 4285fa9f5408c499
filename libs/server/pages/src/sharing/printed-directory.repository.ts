import type { Site } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

export interface Whereabouts {
  id: string;
  country: string | null;
  /** Only the kind, country, region and city of each site. */
  sites: Site[];
}

@Injectable()
export class PrintedDirectoryRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** In the order of `ids`. It is all that must be read of a whole selection to print one part of it. */
  getWhereabouts(ids: string[]): Promise<Whereabouts[]> {
    return this.dataSource.query(
      `SELECT id, record->>'country' AS country,
              (SELECT coalesce(jsonb_agg(jsonb_strip_nulls(jsonb_build_object(
                 'kind', site->'kind', 'country', site->'country', 'region', site->'region', 'city', site->'city'
               ))), '[]') FROM jsonb_array_elements(record->'sites') AS site) AS sites
       FROM unnest($1::text[]) WITH ORDINALITY AS asked (id, place) JOIN published_institution USING (id)
       ORDER BY place`,
      [ids],
    );
  }

  /** For each of some holders: how many fonds it is known to have, and those with the most below them. */
  getFonds(
    holderIds: string[],
    limit: number,
  ): Promise<{ holderId: string; total: number; ids: string[] }[]> {
    return this.dataSource.query(
      `SELECT holder_id AS "holderId", count(*)::integer AS total, (array_agg(id ORDER BY child_count DESC, name, id))[1:$2] AS ids
       FROM published_description WHERE holder_id = ANY ($1) AND first_at_holder AND record->'inferredHolder' IS NULL GROUP BY 1`,
      [holderIds, limit],
    );
  }
}
