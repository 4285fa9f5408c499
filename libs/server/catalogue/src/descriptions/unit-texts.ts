import type { SearchedText } from '@metroon/search';
import {
  authorityTexts,
  PublishedAuthorityRepository,
  unitTexts,
  type PublishedAuthority,
  type PublishedUnit,
} from '@metroon/store';
import { Injectable } from '@nestjs/common';

export interface MatchedTexts {
  creatorOf(unit: PublishedUnit): PublishedAuthority | undefined;
  textsOf(unit: PublishedUnit | undefined): SearchedText[];
}

/** The texts by which units may have been found: their own, and the names of their creators. */
@Injectable()
export class UnitTexts {
  constructor(private readonly authorities: PublishedAuthorityRepository) {}

  async of(units: PublishedUnit[], isMatchedCreator?: (id: string) => boolean): Promise<MatchedTexts> {
    const idsOf = ({ record }: PublishedUnit): string[] =>
      record.creators.flatMap(({ authorityId }) => authorityId ?? []);
    const creators = await this.authorities.getMany(
      isMatchedCreator ? units.flatMap(idsOf).filter(isMatchedCreator) : [],
    );
    const creatorOf: MatchedTexts['creatorOf'] = (unit) =>
      idsOf(unit).flatMap((id) => creators.get(id) ?? [])[0];
    const textsOf: MatchedTexts['textsOf'] = (unit) => {
      if (!unit) return [];
      const creator = creatorOf(unit);
      return [...unitTexts(unit.record, unit.localCode), ...(creator ? authorityTexts(creator.record) : [])];
    };
    return { creatorOf, textsOf };
  }
}
