import { matchKey } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { ColumnMappingEntity } from './column-mapping.entity';

@Injectable()
export class ColumnMappingRepository {
  constructor(
    @InjectRepository(ColumnMappingEntity) private readonly mappings: Repository<ColumnMappingEntity>,
  ) {}

  /** The latest first. */
  list(): Promise<ColumnMappingEntity[]> {
    return this.mappings.find({ order: { savedAt: 'DESC', country: 'ASC' } });
  }

  /** With no columns, the mapping is forgotten. */
  async put(countries: string[], headers: string[], columns: ColumnMappingEntity['columns']): Promise<void> {
    const headersKey = matchKey(headers);
    const rows = countries.map((country) => ({ country, headersKey, headers, columns, savedAt: new Date() }));
    if (columns.length > 0) await this.mappings.upsert(rows, ['country', 'headersKey']);
    else await this.mappings.delete({ headersKey, country: In(countries) });
  }
}
