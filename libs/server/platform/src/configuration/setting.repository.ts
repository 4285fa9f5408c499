import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

/** Single values that every process shares. */
@Injectable()
export class SettingRepository {
  constructor(private readonly dataSource: DataSource) {}

  async get<Value>(key: string, manager = this.dataSource.manager): Promise<Value | undefined> {
    return (await manager.query<{ value: Value }[]>('SELECT value FROM setting WHERE key = $1', [key]))[0]
      ?.value;
  }

  async put(key: string, value: unknown, manager = this.dataSource.manager): Promise<void> {
    await manager.query('INSERT INTO setting VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = $2', [
      key,
      JSON.stringify(value),
    ]);
  }
}
