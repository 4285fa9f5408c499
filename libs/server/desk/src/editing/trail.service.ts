import { ScopeService } from '@metroon/identity';
import type { Description, RecordLine } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { recordLine } from './record-line';

/** Says where a unit lies. The caller checks the right to see the unit. */
@Injectable()
export class TrailService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
  ) {}

  /** Its holder, then the levels above it. */
  async above(reader: Reader, unit: Pick<Description, 'parentId' | 'holderId'>): Promise<RecordLine[]> {
    const levels = await this.scopes.unitsAbove(unit);
    const holderId = unit.holderId ?? levels.findLast(({ record }) => record.holderId)?.record.holderId;
    const holder = holderId
      ? [recordLine(reader, 'institution', await this.store.get('institution', holderId))]
      : [];
    return [...holder, ...levels.map((level) => recordLine(reader, 'description', level))];
  }
}
