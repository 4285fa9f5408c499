import { showText } from '@metroon/language';
import {
  isVisitorSite,
  REQUIREMENTS,
  type FactKey,
  type PublicInstitution,
  type SiteProseKey,
} from '@metroon/model';
import { element, filled, lines, type Xml, type XmlContent } from '../../../xml/write-xml';
import { ofSite, type Value } from '../../values/columns';
import { geogarea } from '../eag-codes';
import { block, note, type EagDraft } from './eag-draft';
import { scheduleWords } from './schedule-words';
import { isUri, writeContacts, writeLink, writeLocations, type NumberedSite } from './write-locations';

const ROLES: Partial<Record<string, string>> = { branch: 'Branch', storage: 'Interim archive' };

/** One `repository`. The first also has what the record says of the institution as a whole. */
export class RepositoryWriter {
  constructor(
    private readonly draft: EagDraft,
    private readonly record: PublicInstitution,
    private readonly site: NumberedSite,
    private readonly isFirst: boolean,
  ) {}

  /** `postal` are the addresses for letters, which EAG keeps with a repository. */
  write(postal: NumberedSite[]): Xml | undefined {
    const { draft, record, site } = this;
    const area = geogarea(site.position, site.country ?? record.country);
    if (!area) draft.placeholders.add('geogarea');
    const described = (key: SiteProseKey): Xml | undefined => note(draft.prose('p', this.prose(key)));
    const mandates = draft.prose('rule', this.prose('mandates'));
    const directions = (['directions', 'publicTransport'] as const).flatMap((key) =>
      draft.find(key, site.number),
    );
    const others = (['geoculturalContext', 'collectingPolicies', 'findingAids'] as const).flatMap((key) =>
      this.prose(key),
    );
    return block(
      'repository',
      draft.all('repositoryName', 'siteName', site.number),
      filled('repositoryRole', {}, ROLES[site.kind]),
      element('geogarea', {}, area ?? 'Europe'),
      [site, ...postal].map((one) => writeLocations(draft, one, one.country ?? record.country)),
      writeContacts(draft, [site, ...postal]),
      draft.prose('directions', directions),
      block('repositorhist', described('history')),
      mandates.length > 0 && block('repositorfound', element('date'), mandates),
      block('buildinginfo', block('building', described('buildings'))),
      block('adminhierarchy', draft.prose('adminunit', this.prose('administrativeStructure'))),
      block('holdings', described('holdings')),
      this.timetable(),
      this.access(),
      this.accessibility(),
      this.services(),
      note(draft.prose('p', others)),
    );
  }

  private prose(key: SiteProseKey): Value[] {
    return [...(this.isFirst ? this.draft.find(key) : []), ...this.draft.find(ofSite(key), this.site.number)];
  }

  private label(name: string, fact: FactKey, attributes = {}): Xml {
    const key = `standards:facts.${this.site.facts?.[fact] ? '' : 'no-'}${fact}`;
    return this.draft.generated(
      name,
      this.draft.wording.say(key),
      { site: this.site.number, of: fact },
      attributes,
    );
  }

  private question(name: string, fact: FactKey): Xml | undefined {
    const question = this.draft.take(fact, this.site.number);
    return question ? element(name, { question }) : undefined;
  }

  /** A schedule that was derived from the prose is not written, because it would only repeat that prose. */
  private timetable(): Xml | undefined {
    const { draft, site } = this;
    const { wording } = draft;
    const about = { site: site.number };
    const opening = draft.prose('opening', this.prose('openingTimes'));
    if (site.openingHours && !site.hoursFromProse)
      opening.unshift(
        draft.generated('opening', scheduleWords(site.openingHours, wording), {
          ...about,
          of: 'openingHours',
        }),
      );
    if (opening.length === 0)
      opening.push(draft.placeholder('opening', site.number, wording.say('eag:notStated.opening')));
    const closing = (site.notices ?? [])
      .filter(({ closed }) => closed)
      .map(({ from = '…', to, text }) => {
        const days = from === to ? to : `${from} – ${to}`;
        return draft.generated(
          'closing',
          text ? `${days}: ${showText(text, wording.lang).text}` : days,
          about,
        );
      });
    return block('timetable', opening, closing);
  }

  private access(): Xml {
    const { draft, site } = this;
    const conditions = draft.prose('restaccess', this.prose('accessConditions'));
    const isKnown = site.kind === 'storage' || (isVisitorSite(site) && site.openingHours !== undefined);
    if (!isKnown) draft.placeholders.add('access/@question');
    const terms = REQUIREMENTS.filter((fact) => site.facts?.[fact] !== undefined);
    return element(
      'access',
      { question: site.kind === 'storage' ? 'no' : 'yes' },
      lines(
        !isKnown &&
          conditions.length === 0 &&
          draft.placeholder('restaccess', site.number, draft.wording.say('eag:notStated.access')),
        conditions,
        terms.map((fact) => {
          const href = fact === 'booking' && isUri(site.bookingUrl ?? '') ? site.bookingUrl : undefined;
          return this.label('termsOfUse', fact, { href });
        }),
      ),
    );
  }

  /** EAG demands a yes or no. If it is unknown we write "no", because a false "yes" could strand a wheelchair user. */
  private accessibility(): XmlContent {
    const { draft, site } = this;
    const question = draft.take('stepFree', site.number);
    const attributes = { question: question ?? 'no' };
    const prose = draft.prose('accessibility', this.prose('accessibility'), attributes);
    if (question) return prose.length > 0 ? prose : element('accessibility', attributes);
    const text = draft.wording.say('eag:notStated.accessibility');
    return [draft.placeholder('accessibility', site.number, text, attributes), prose];
  }

  private contact(): Xml | undefined {
    const { draft } = this;
    const ofKind = (kind: string): Value[] =>
      draft
        .find('personContacts')
        .filter(({ item }) => draft.find('personContactKinds', 0, item)[0]?.text === kind);
    return block(
      'contact',
      ofKind('phone').map((value) => draft.put('telephone', value)),
      ofKind('email').map((value) => writeLink(draft, 'email', value)),
      draft.all('part', 'contactPerson').map((part) => element('nameEntry', {}, part)),
    );
  }

  private services(): Xml | undefined {
    const { draft, site } = this;
    const { facts = {}, number } = site;
    const seats = draft.find('seats', number).map((value) => draft.put('num', value, { unit: 'site' }));
    const copying = note(draft.prose('p', this.prose('reproductionServices')));
    const offer = (name: string, fact: FactKey): XmlContent =>
      facts[fact] && block(name, note(this.label('p', fact)));
    // `reproductionser` demands a yes or no. Without one, its prose stands among the other services.
    const question =
      facts.copies || facts.scans ? 'yes' : facts.copies === false && facts.scans === false && 'no';
    const reproduction =
      question &&
      element(
        'reproductionser',
        { question },
        lines(copying, this.question('digitalser', 'scans'), this.question('photocopyser', 'copies')),
      );
    return block(
      'services',
      block(
        'searchroom',
        this.isFirst && this.contact(),
        filled('workPlaces', {}, seats),
        filled('photographAllowance', {}, draft.take('ownCamera', number)),
        facts.readersCard && this.label('readersTicket', 'readersCard'),
        facts.advanceOrders && this.label('advancedOrders', 'advanceOrders'),
        block('researchServices', note(draft.prose('p', this.prose('researchServices')))),
      ),
      this.question('internetAccess', 'internet'),
      block('techservices', reproduction),
      block(
        'recreationalServices',
        offer('refreshment', 'cafe'),
        offer('exhibition', 'exhibitions'),
        block('otherServices', note(draft.prose('p', this.prose('publicAreas')))),
        !question && block('otherServices', copying),
      ),
    );
  }
}
