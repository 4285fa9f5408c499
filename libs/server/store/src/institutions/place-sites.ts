import { warning, type Location, type Problem } from '@metroon/formats';
import {
  distinct,
  isApproximate,
  isVisitorSite,
  pinnedSites,
  type InstitutionDraft,
  type Site,
} from '@metroon/model';
import {
  locate,
  townCentre,
  whereaboutsOf,
  type Gazetteer,
  type Located,
  type Whereabouts,
} from '@metroon/places';

const NAMED_CANDIDATES = 4;

/** Puts the sites that have no coordinates at the centre of their town. */
export class SitePlacer {
  private readonly answers = new Map<string, Located>();

  constructor(private readonly gazetteer: Gazetteer) {}

  place(record: InstitutionDraft, at: Location): { record: InstitutionDraft; problems: Problem[] } {
    const failures = new Map<Site, Problem>();
    const sites = record.sites.map((site) => {
      if (site.position && !isApproximate(site.position)) return site;
      const whereabouts = whereaboutsOf(site, record.country);
      const located = this.locate(whereabouts);
      const [written] = [...whereabouts.towns, ...whereabouts.addresses];
      if (located.outcome !== 'found' && written) failures.set(site, this.explain(located, written, at));
      return { ...site, position: located.outcome === 'found' ? townCentre(located.town) : undefined };
    });
    const onMap = pinnedSites(sites).length > 0;
    const problems = [...failures]
      .filter(([site]) => isVisitorSite(site) || !onMap)
      .map(([, problem]) => problem);
    return { record: { ...record, sites }, problems: distinct(problems) };
  }

  readonly townOf = (site: Site, country: string | undefined): string | undefined => {
    const located = this.locate(whereaboutsOf(site, country));
    return located.outcome === 'found' ? `${located.town.latitude} ${located.town.longitude}` : undefined;
  };

  private locate(whereabouts: Whereabouts): Located {
    const key = JSON.stringify(
      whereabouts.towns.length > 0 ? { ...whereabouts, addresses: [] } : whereabouts,
    );
    const located = this.answers.get(key) ?? locate(this.gazetteer, whereabouts);
    this.answers.set(key, located);
    return located;
  }

  private explain(located: Located, place: string, at: Location): Problem {
    if (located.outcome !== 'ambiguous') return warning('townUnknown', { place }, at);
    const candidates = located.candidates.slice(0, NAMED_CANDIDATES).map((town) =>
      distinct([town.name, this.gazetteer.districtOf(town), this.gazetteer.regionOf(town), town.country])
        .filter(Boolean)
        .join(', '),
    );
    return warning('townAmbiguous', { place, candidates: candidates.join('; ') }, at);
  }
}
