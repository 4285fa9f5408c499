import type { GeocodedPlaces } from '@metroon/model';
import { HttpProblem, Settings, type Reader } from '@metroon/platform';
import { Injectable, Logger } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { setTimeout as wait } from 'node:timers/promises';
import { GeocoderRepository } from './geocoder.repository';
import { askNominatim, searchAddress, TIMEOUT_SECONDS } from './nominatim';

const PAUSE_SECONDS = 1;
const MOST_TRIES = 16;
const RETRY_MS = 250;

/** Keeps to Nominatim's usage policy: one request at a time, a second between two, and none repeated. */
@Injectable()
export class GeocoderService {
  private readonly logger = new Logger(GeocoderService.name);

  constructor(
    private readonly settings: Settings,
    private readonly stored: GeocoderRepository,
  ) {}

  async search({ interfaceLang, origin }: Reader, words: string): Promise<GeocodedPlaces> {
    const { geocoderUrl } = this.settings;
    if (!geocoderUrl) throw new HttpProblem(404, 'siteEditor:errors.noGeocoder');
    const url = searchAddress(geocoderUrl, words.replace(/\s+/g, ' '), interfaceLang);
    const key = createHash('sha256').update(url.href.toLowerCase()).digest('hex');
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const known = await this.stored.find(key);
      if (known) return known;
      if (await this.stored.takeTurn(2 * TIMEOUT_SECONDS)) return this.ask(url, key, origin);
      await wait(RETRY_MS);
    }
    throw new HttpProblem(429, 'siteEditor:errors.geocoderBusy');
  }

  private async ask(url: URL, key: string, origin: string): Promise<GeocodedPlaces> {
    try {
      const places = await askNominatim(url, origin).catch((error: unknown) => {
        this.logger.warn(`The geocoder failed: ${String(error)}`);
        throw new HttpProblem(502, 'siteEditor:errors.geocoderFailed');
      });
      await this.stored.keep(key, places);
      return places;
    } finally {
      await this.stored.endTurnIn(PAUSE_SECONDS);
    }
  }
}
