import { ScopeService } from '@metroon/identity';
import type { Description, RecordLine } from '@metroon/model';
import type { Reader } from '@metroon/platform';
import { RecordStore } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { VisibilityService } from './visibility.service';

/** Says where a unit lies. The caller checks the right to see the unit. */
@Injectable()
export class TrailService {
  constructor(
    private readonly store: RecordStore,
    private readonly scopes: ScopeService,
    private readonly visibility: VisibilityService,
  ) {}

  /** Its holder, then the levels above it. */
  async above(reader: Reader, unit: Pick<Description, 'parentId' | 'holderId'>): Promise<RecordLine[]> {
    const levels = await this.scopes.unitsAbove(unit);
    const holderId = unit.holderId ?? levels.findLast(({ record }) => record.holderId)?.record.holderId;
    const holder = holderId
      ? [await this.visibility.lineOf(reader, 'institution', await this.store.get('institution', holderId))]
      : [];
    return [...holder, ...(await this.visibility.linesOf(reader, 'description', levels))];
  }
}
