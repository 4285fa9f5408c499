import { showText } from '@metroon/language';
import {
  headingOf,
  institutionPath,
  type MapFeature,
  type MapQuery,
  type MapView,
  type TownList,
} from '@metroon/model';
import { countryName, Gazetteer } from '@metroon/places';
import { Injectable } from '@nestjs/common';
import type { Reader } from '../http/reader';
import { PublishedRepository } from '../publishing/published.repository';
import type { Criteria } from '../search/criteria';
import { CriteriaService } from '../search/criteria.service';
import { Timetables } from '../visits/timetables';
import { sitesAtPin } from '../visits/visit-index';
import { MapRepository, type Cluster } from './map.repository';
import { mergeClusters } from './merge-clusters';

/** In pixels. */
const [WORLD_AT_ZOOM_0, CELL, SPACING] = [256, 56, 46];
/** More than a large screen has room for. A wider request gets coarser clusters. */
const MOST_FEATURES = 2500;
const SUGGESTED_TOWNS = 8;

const rounded = (degrees: number): number => Number(degrees.toFixed(7));

@Injectable()
export class MapService {
  constructor(
    private readonly criteria: CriteriaService,
    private readonly pins: MapRepository,
    private readonly published: PublishedRepository,
    private readonly timetables: Timetables,
    private readonly gazetteer: Gazetteer,
  ) {}

  async view(reader: Reader, query: MapQuery): Promise<MapView> {
    const criteria = await this.criteria.from(query);
    const clusters = await this.clusters(criteria, query.zoom ?? 0);
    const alone = await this.published.getMany(
      clusters.filter(({ count }) => count === 1).map(({ id }) => id),
    );
    const features = clusters.map(
      ({ count, latitude, longitude, bbox, id, site, approximate }): MapFeature => {
        const record = count === 1 ? alone.get(id)?.record : undefined;
        const single = record && {
          id,
          name: showText(headingOf(record), reader.lang),
          url: institutionPath(reader.interfaceLang, id),
          approximate,
          ...this.timetables.statusOf(record, criteria.at, sitesAtPin(record, site)),
        };
        return {
          type: 'Feature',
          geometry: { type: 'Point', coordinates: [rounded(longitude), rounded(latitude)] },
          bbox,
          properties: { count, ...single },
        };
      },
    );
    return { type: 'FeatureCollection', features };
  }

  towns(reader: Reader, beginning = ''): TownList {
    const items = this.gazetteer.suggest(beginning, SUGGESTED_TOWNS).map((town) => ({
      name: town.name,
      region: this.gazetteer.regionOf(town) ?? null,
      country: countryName(town.country, reader.lang),
      latitude: town.latitude,
      longitude: town.longitude,
    }));
    return { total: items.length, items, next: null };
  }

  private async clusters(criteria: Criteria, zoom: number): Promise<Cluster[]> {
    const world = WORLD_AT_ZOOM_0 * 2 ** zoom;
    const cells = await this.pins.cells(criteria, world / CELL, MOST_FEATURES + 1);
    return cells.length > MOST_FEATURES
      ? this.clusters(criteria, zoom - 2)
      : mergeClusters(cells, SPACING / world);
  }
}
