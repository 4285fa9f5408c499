import type { GeocodedPlaces } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

const OLDEST_ANSWER = `now() - interval '30 days'`;

/** The geocoder's answers, and whose turn it is to ask, for all processes alike. */
@Injectable()
export class GeocoderRepository {
  constructor(private readonly database: DataSource) {}

  async find(key: string): Promise<GeocodedPlaces | undefined> {
    const rows = await this.database.query<{ places: GeocodedPlaces }[]>(
      `SELECT places FROM geocoder_answer WHERE key = $1 AND answered_at > ${OLDEST_ANSWER}`,
      [key],
    );
    return rows[0]?.places;
  }

  async keep(key: string, places: GeocodedPlaces): Promise<void> {
    await this.database.query(`DELETE FROM geocoder_answer WHERE answered_at <= ${OLDEST_ANSWER}`);
    await this.database.query(
      'INSERT INTO geocoder_answer (key, places) VALUES ($1, $2) ON CONFLICT DO NOTHING',
      [key, JSON.stringify(places)],
    );
  }

  /** False while another has the turn. It lapses by itself, in case its process dies. */
  async takeTurn(seconds: number): Promise<boolean> {
    const rows = await this.database.query<unknown[]>(
      `INSERT INTO geocoder_turn (free_at) VALUES (now() + make_interval(secs => $1))
       ON CONFLICT (one) DO UPDATE SET free_at = excluded.free_at WHERE geocoder_turn.free_at <= now()
       RETURNING one`,
      [seconds],
    );
    return rows.length > 0;
  }

  async endTurnIn(seconds: number): Promise<void> {
    await this.database.query('UPDATE geocoder_turn SET free_at = now() + make_interval(secs => $1)', [
      seconds,
    ]);
  }
}
