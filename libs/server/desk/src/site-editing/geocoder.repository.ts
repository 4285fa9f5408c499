import type { GeocodedPlaces } from '@metroon/model';
import { fromNow, isOlderThan } from '@metroon/platform';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository } from 'typeorm';
import { GeocoderAnswerEntity } from './geocoder-answer.entity';
import { GeocoderTurnEntity } from './geocoder-turn.entity';

const KEPT_DAYS = 30;

/** The geocoder's cached answers and the turn to ask it, which all processes share. */
@Injectable()
export class GeocoderRepository {
  constructor(
    @InjectRepository(GeocoderAnswerEntity) private readonly answers: Repository<GeocoderAnswerEntity>,
    @InjectRepository(GeocoderTurnEntity) private readonly turns: Repository<GeocoderTurnEntity>,
  ) {}

  async find(key: string): Promise<GeocodedPlaces | undefined> {
    const answer = await this.answers.findOneBy({ key, answeredAt: Not(isOlderThan(KEPT_DAYS)) });
    return answer?.places;
  }

  async keep(key: string, places: GeocodedPlaces): Promise<void> {
    await this.answers.delete({ answeredAt: isOlderThan(KEPT_DAYS) });
    await this.answers.createQueryBuilder().insert().values({ key, places }).orIgnore().execute();
  }

  /** False while another request has the turn. A turn expires after `seconds`, in case its process dies. */
  async takeTurn(seconds: number): Promise<boolean> {
    const taken = await this.turns
      .createQueryBuilder('turn')
      .insert()
      .values({ freeAt: fromNow(seconds, 'second') })
      .orUpdate(['free_at'], ['one'], { overwriteCondition: { where: 'turn.free_at <= now()' } })
      .returning('one')
      .execute();
    return (taken.raw as unknown[]).length > 0;
  }

  async endTurnIn(seconds: number): Promise<void> {
    await this.turns.update({ one: true }, { freeAt: fromNow(seconds, 'second') });
  }
}
