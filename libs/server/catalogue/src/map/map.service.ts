import { showText } from '@metroon/language';
import { institutionPath, type MapFeature, type MapQuery, type MapView, type TownList } from '@metroon/model';
import { countryName, Gazetteer } from '@metroon/places';
import type { Reader } from '@metroon/platform';
import { Timetables } from '@metroon/store';
import { Injectable } from '@nestjs/common';
import { InstitutionFinder } from '../search/institution-finder';
import { cellsOf, type Cluster } from '../search/memory/cells';
import type { InstitutionTable } from '../search/memory/institution-table';
import { Selection } from '../search/memory/selection';
import type { SiteRows } from '../search/memory/site-rows';
import { mergeClusters } from './merge-clusters';

// Sizes in pixels.
const WORLD_AT_ZOOM_0 = 256;
const CELL = 56;
const SPACING = 46;
/** More markers than fit on a large screen. A request that would exceed it gets coarser clusters. */
const MOST_FEATURES = 2500;
const SUGGESTED_TOWNS = 8;

const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;

function clustersOf(sites: SiteRows, pins: Int32Array, zoom: number): Cluster[] {
  const world = WORLD_AT_ZOOM_0 * 2 ** zoom;
  const cells = cellsOf(sites, pins, world / CELL, MOST_FEATURES);
  return cells ? mergeClusters(cells, SPACING / world) : clustersOf(sites, pins, zoom - 2);
}

@Injectable()
export class MapService {
  constructor(
    private readonly finder: InstitutionFinder,
    private readonly timetables: Timetables,
    private readonly gazetteer: Gazetteer,
  ) {}

  async view(reader: Reader, query: MapQuery): Promise<MapView> {
    const { index, criteria, candidates } = await this.finder.find(query);
    const table = index.institutions;
    const pins = new Selection(table, criteria).pinsOf(candidates?.slots);
    const features = clustersOf(table.sites, pins, query.zoom ?? 0).map(
      ({ count, latitude, longitude, bbox, row }): MapFeature => ({
        type: 'Feature',
        geometry: { type: 'Point', coordinates: [rounded(longitude), rounded(latitude)] },
        bbox,
        properties: count === 1 ? this.single(reader, table, row, criteria.at) : { count },
      }),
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

  private single(reader: Reader, table: InstitutionTable, row: number, at: Date): MapFeature['properties'] {
    const { id, heading, approximate, rooms } = table.pinAt(row);
    const timed = rooms.map(({ definition, unconfirmed }) => ({
      keyed: definition && this.timetables.fromDefinition(definition),
      unconfirmed,
    }));
    return {
      count: 1,
      id,
      name: heading && showText(heading, reader.lang),
      url: institutionPath(reader.interfaceLang, id),
      approximate,
      ...this.timetables.statusOfRooms(timed, at),
    };
  }
}
