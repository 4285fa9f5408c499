import type { Bounds } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SqlParameters } from '../database/sql-parameters';
import { matchingPins, type Criteria } from '../search/criteria';

/** Some pins, at their centre. `id`, `site` and `approximate` mean something only for one alone. */
export interface Cluster {
  count: number;
  latitude: number;
  longitude: number;
  bbox: Bounds;
  id: string;
  site: number;
  approximate: boolean;
}

@Injectable()
export class MapRepository {
  constructor(private readonly dataSource: DataSource) {}

  /** The pins in each cell of a Web Mercator grid with `across` cells around the world, the fullest first. */
  async cells(criteria: Criteria, across: number, limit: number): Promise<Cluster[]> {
    const sql = new SqlParameters();
    const size = sql.add(across, 'float8');
    return this.dataSource.query(
      `SELECT count(*)::integer, avg(p.latitude) AS latitude, avg(p.longitude) AS longitude,
              ARRAY[min(p.longitude), min(p.latitude), max(p.longitude), max(p.latitude)] AS bbox,
              min(p.institution_id) AS id, min(p.site) AS site, bool_and(p.approximate) AS approximate
       ${matchingPins(sql, criteria)}
       GROUP BY floor(p.x * ${size}), floor(p.y * ${size})
       ORDER BY count DESC, bbox LIMIT ${sql.add(limit, 'integer')}`,
      sql.values,
    );
  }
}
