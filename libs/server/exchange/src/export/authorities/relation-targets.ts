import { RelationService } from '@metroon/catalogue';
import { PublishedAuthorityRepository, type PublishedAuthority } from '@metroon/store';
import { Injectable } from '@nestjs/common';

const ANY_READER = { lang: 'en', interfaceLang: 'en', origin: '' };

/** Finds the records that relations lead to, just as a creator's page does. */
@Injectable()
export class RelationTargets {
  private readonly relations: RelationService;

  constructor(private readonly published: PublishedAuthorityRepository) {
    this.relations = new RelationService(published);
  }

  /** For each relation that the record states, the published record at its other end, if there is one. */
  async of(authority: PublishedAuthority): Promise<(PublishedAuthority | undefined)[]> {
    const { record } = authority;
    if (record.relations.length === 0) return [];
    // `relationsOf` sorts relations, so each carries its index as its role. Their kind is changed so that no timeline
    // is looked up.
    const relations = record.relations.map((relation, index) => ({
      ...relation,
      kind: 'associatedWith' as const,
      role: String(index),
    }));
    const { related } = await this.relations.relationsOf(ANY_READER, {
      ...authority,
      record: { ...record, relations },
    });
    const ids = new Map(
      related.flatMap(({ statedByOther, role, id }) => (id && !statedByOther ? [[role, id]] : [])),
    );
    const found = await this.published.getMany([...ids.values()]);
    return relations.map(({ role }) => found.get(ids.get(role) ?? ''));
  }
}
