import { AuthorityService, DescriptionService, InstitutionService } from '@metroon/catalogue';
import {
  carryItemIds,
  mergeRestated,
  type RecordAddress,
  type RecordKind,
  type SaveResult,
} from '@metroon/model';
import { HttpProblem, type Actor } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { DeskRecordService } from './desk-record.service';
import { EditingService } from './editing.service';
import { recordOfView } from './record-of-view';

export type View = Record<string, unknown> & { version: number };

/** Changes records in the shape in which the public reads them. */
@Injectable()
export class RecordResourceService {
  constructor(
    private readonly editing: EditingService,
    private readonly desk: DeskRecordService,
    private readonly institutions: InstitutionService,
    private readonly descriptions: DescriptionService,
    private readonly authorities: AuthorityService,
  ) {}

  /** What the public sees of a record, or else the record itself, with the `visibility` that says why not. */
  async view(actor: Actor, address: RecordAddress): Promise<View> {
    const services = {
      institution: this.institutions,
      description: this.descriptions,
      authority: this.authorities,
    };
    try {
      return await services[address.kind].get(actor, address.id);
    } catch (error) {
      if (!(error instanceof HttpProblem) || error.status !== 404) throw error;
      const { record, version, id, url, visibility } = await this.desk.get(actor, address);
      return { ...record, ...('title' in record && { titles: record.title }), id, version, url, visibility };
    }
  }

  create(actor: Actor, kind: RecordKind, body: Record<string, unknown>): Promise<SaveResult> {
    const maintainerId = [body.maintainerId, body.institutionId].find((id) => typeof id === 'string');
    return this.editing.create(
      actor,
      kind,
      { record: recordOfView(kind, body, {}, actor.lang), maintainerId },
      'api',
    );
  }

  /** Only what differs from the public view is changed, so all that the view leaves out is kept. */
  async update(
    actor: Actor,
    address: RecordAddress,
    body: Record<string, unknown>,
    ifMatch: string | undefined,
  ): Promise<SaveResult> {
    const { record, version } = await this.matched(actor, address, ifMatch);
    const shown = await this.view(actor, address);
    const base = carryItemIds(record, recordOfView(address.kind, shown, shown, actor.lang), {
      isRestated: true,
    });
    const sent = recordOfView(address.kind, body, shown, actor.lang);
    const joined = mergeRestated<Record<string, unknown>>(base, sent, record).merged;
    const merged = carryItemIds(record, joined, { isRestated: true });
    const isMoved = 'parentId' in record && record.parentId !== merged.parentId;
    return this.editing.update(
      actor,
      address,
      { record: isMoved ? { ...merged, position: sent.position } : merged, version },
      'api',
    );
  }

  async remove(actor: Actor, address: RecordAddress, ifMatch: string | undefined): Promise<SaveResult> {
    return this.editing.remove(actor, address, (await this.matched(actor, address, ifMatch)).version, 'api');
  }

  /** An `ETag` begins with its version. The rest is ignored, because it changes with the reader and the time. */
  private async matched(
    actor: Actor,
    address: RecordAddress,
    ifMatch: string | undefined,
  ): ReturnType<EditingService['getOwn']> {
    const stored = await this.editing.getOwn(actor, address);
    if (stored.removed) throw new HttpProblem(410, 'recordRemoved');
    if (!ifMatch) throw new HttpProblem(428, 'needsVersion');
    const versions = Array.from(ifMatch.matchAll(/(?:^|,)\s*(?:W\/)?"(\d+)[-"]/g), ([, version]) =>
      Number(version),
    );
    if (ifMatch !== '*' && !versions.includes(stored.version)) throw new HttpProblem(412, 'stale');
    return stored;
  }
}
