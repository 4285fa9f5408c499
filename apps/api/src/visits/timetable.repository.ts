import type { TimetableDefinition } from '@metroon/hours';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

@Injectable()
export class TimetableRepository {
  constructor(private readonly dataSource: DataSource) {}

  async keysInUse(): Promise<string[]> {
    const [{ keys }] = await this.dataSource.query<[{ keys: string[] }]>(
      'SELECT ARRAY(SELECT DISTINCT timetable FROM visit_site WHERE timetable IS NOT NULL) AS keys',
    );
    return keys;
  }

  async getMany(keys: string[]): Promise<{ key: string; definition: TimetableDefinition }[]> {
    return keys.length > 0
      ? this.dataSource.query('SELECT key, definition FROM timetable WHERE key = ANY ($1)', [keys])
      : [];
  }
}
