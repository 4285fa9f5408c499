import type { OpenTest, TimetableDefinition } from '@metroon/hours';
import type { FacetName } from '@metroon/model';
import { withRoom } from '@metroon/search';
import { FACET_NAMES, hasArea, type Criteria } from '../criteria';
import { Area } from './area';
import { INSTITUTION, type InstitutionTable } from './institution-table';
import { NO_TIMETABLE } from './site-rows';

/** A bit for each facet, in the order of `FACET_NAMES`. */
export const facetBit = (name: FacetName): number => 1 << FACET_NAMES.indexOf(name);

let pinRows = new Int32Array(0);
let isWanted = new Uint8Array(0);

/** Criteria applied to the table as it is now. It must not be kept across an `await`. */
export class Selection {
  readonly area: Area;
  readonly hasArea: boolean;
  /** Whether anything is asked of a site, besides its place. */
  readonly asksOfSites: boolean;
  private readonly facets: { bit: number; bySlot: Int32Array; passes: Uint8Array }[];
  private readonly hasServices: Uint8Array | undefined;
  private readonly openTests: OpenTest[];

  constructor(
    readonly table: InstitutionTable,
    readonly criteria: Criteria,
  ) {
    const { services, facets, open, at, openOn } = criteria;
    const { serviceSets, timetables } = table.sites;
    this.area = new Area(criteria);
    this.hasArea = hasArea(criteria);
    this.facets = FACET_NAMES.filter((name) => facets[name].length > 0).map((name) => {
      const { sets, bySlot } = table.facets[name];
      const wanted = new Set(facets[name]);
      const passes = new Uint8Array(sets.values.length);
      sets.values.forEach((values, set) => (passes[set] = Number(values.some((value) => wanted.has(value)))));
      return { bit: facetBit(name), bySlot, passes };
    });
    if (services.length > 0) {
      const passes = (this.hasServices = new Uint8Array(serviceSets.values.length));
      serviceSets.values.forEach(
        (values, set) => (passes[set] = Number(services.every((one) => values.includes(one)))),
      );
    }
    this.openTests = [
      ...(open ? [timetables.openAt(at)] : []),
      ...(openOn ? [timetables.openOn(openOn.date, openOn.minutes)] : []),
    ];
    this.asksOfSites = services.length + this.openTests.length > 0;
  }

  /** The bits of the facets whose filters an institution fails. */
  failedFacets(slot: number): number {
    let failed = 0;
    for (let index = 0; index < this.facets.length; index++) {
      const facet = this.facets[index]!;
      if (facet.passes[facet.bySlot[slot]!] === 0) failed |= facet.bit;
    }
    return failed;
  }

  /** Whether a site has the services and is open as asked. */
  fits(row: number): boolean {
    if (!this.asksOfSites) return true;
    const { sites } = this.table;
    if (this.hasServices !== undefined && this.hasServices[sites.services[row]!] === 0) return false;
    return this.isOpen(sites.timetable[row]!);
  }

  /** Like `fits`, for a site that is given by its values and not by its row. */
  fitsSite(services: string[], definition: TimetableDefinition | undefined): boolean {
    return (
      this.criteria.services.every((service) => services.includes(service)) &&
      (this.openTests.length === 0 ||
        (definition !== undefined && this.isOpen(this.table.sites.timetables.add(definition))))
    );
  }

  /** Whether a site lies in the area and also fits. One site must do both, or a distant open branch would count. */
  shows(row: number): boolean {
    const { sites } = this.table;
    return this.area.has(sites.latitude[row]!, sites.longitude[row]!) && this.fits(row);
  }

  /** Whether a site makes its institution a result: it fits, and if an area is asked for, lies in it. */
  counts(row: number): boolean {
    return this.hasArea ? this.shows(row) : this.fits(row);
  }

  /** Whether an institution passes all but the facets. */
  passesSites(slot: number): boolean {
    const { table } = this;
    const { placed } = this.criteria;
    if (placed !== undefined && placed !== ((table.flags[slot]! & INSTITUTION.placed) !== 0)) return false;
    if (!this.hasArea && !this.asksOfSites) return true;
    const first = table.firstSite[slot]!;
    for (let row = first, end = first + table.siteCount[slot]!; row < end; row++)
      if (this.counts(row)) return true;
    return false;
  }

  /** Whether an institution has what is asked of a site, wherever that is. */
  fitsAnywhere(slot: number): boolean {
    const first = this.table.firstSite[slot]!;
    for (let row = first, end = first + this.table.siteCount[slot]!; row < end; row++)
      if (this.fits(row)) return true;
    return !this.asksOfSites;
  }

  /** The rows that stand for the pins of some institutions, or of all. The next call writes over them. */
  pinsOf(slots?: Int32Array): Int32Array {
    const { sites, flags } = this.table;
    const { owner, pin } = sites;
    const pins = (pinRows = withRoom(pinRows, sites.size));
    if (this.criteria.placed === false || slots?.length === 0) return pins.subarray(0, 0);
    const wanted = slots ? (isWanted = withRoom(isWanted, flags.length).fill(0)) : flags;
    if (slots) for (let index = 0; index < slots.length; index++) wanted[slots[index]!] = 1;
    const hasFacets = this.facets.length > 0;
    const asksMore = this.asksOfSites || !this.area.isBox;
    let count = 0;
    for (let index = 0, end = this.area.roughly(sites, pins); index < end; index++) {
      const row = pins[index]!;
      if (wanted[owner[row]!] === 0 || (hasFacets && this.failedFacets(owner[row]!) !== 0)) continue;
      if (asksMore && !this.shows(row)) continue;
      if (count === 0 || pins[count - 1] !== pin[row]) pins[count++] = pin[row]!;
    }
    return pins.subarray(0, count);
  }

  /** By slot: 1 for each institution that passes everything. */
  toMask(): Uint8Array {
    const { size, flags } = this.table;
    const mask = new Uint8Array(size);
    for (let slot = 0; slot < size; slot++)
      if (flags[slot] !== 0 && this.failedFacets(slot) === 0 && this.passesSites(slot)) mask[slot] = 1;
    return mask;
  }

  private isOpen(timetable: number): boolean {
    for (let index = 0; index < this.openTests.length; index++)
      if (timetable === NO_TIMETABLE || !this.openTests[index]!(timetable)) return false;
    return true;
  }
}
