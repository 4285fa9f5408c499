import type { Vocabulary } from './vocabulary';

export const dutch: Vocabulary = {
  days: [
    'maandag|maandagen|maandags|ma.',
    'dinsdag|dinsdagen|dinsdags|di.',
    'woensdag|woensdagen|woensdags|wo.|woe.',
    'donderdag|donderdagen|donderdags|do.',
    'vrijdag|vrijdagen|vrijdags|vr.|vrij.',
    'zaterdag|zaterdagen|zaterdags|za.|zat.',
    'zondag|zondagen|zondags|zon-|zo.',
  ],
  months: [
    'januari|jan.',
    'februari|feb.',
    'maart|mrt.',
    'april|apr.',
    'mei',
    'juni',
    'juli',
    'augustus|aug.',
    'september|sep.|sept.',
    'oktober|okt.',
    'november|nov.',
    'december|dec.',
  ],
  workingDays: 'werkdagen|weekdagen|doordeweeks',
  weekend: 'weekend|weekends|weekenden',
  everyDay: 'dagelijks|elke dag|alle dagen',
  ordinals: ['eerste', 'tweede', 'derde', 'vierde', 'laatste'],
  ordinalEndings: 'e|ste|de',
  feasts: {
    '12-24': 'kerstavond',
    '12-25': 'eerste kerstdag',
    '12-26': 'tweede kerstdag',
    '12-31': 'oudejaarsdag',
    '01-01': 'nieuwjaar|nieuwjaarsdag',
    // It moves to the Saturday when the 27th is a Sunday.
    '04-27,04-26 Sa': 'koningsdag',
    '05-05': 'bevrijdingsdag',
  },
  easter: {
    '-46': 'aswoensdag',
    '-3': 'witte donderdag',
    '-2': 'goede vrijdag',
    '-1': 'stille zaterdag',
    '0': 'eerste paasdag',
    '1': 'paasmaandag|tweede paasdag',
    '39': 'hemelvaart|hemelvaartsdag',
    '50': 'pinkstermaandag|tweede pinksterdag',
  },
  durations: { '30': 'een half uur', '60': 'een uur' },
  roles: {
    to: 't/m|tot en met|t.e.m',
    at: 'om',
    from: 'vanaf',
    until: 'tot',
    between: 'tussen',
    and: 'en',
    or: 'of',
    open: 'open|geopend|opent',
    closed:
      'gesloten|dicht|sluit|sluiting|sluitingsdagen|middagpauze|lunchpauze|pauze|zomersluiting|' +
      'kerstsluiting',
    except: 'behalve|uitgezonderd|met uitzondering van|m.u.v',
    only: 'alleen|enkel|uitsluitend',
    also: 'ook|daarnaast',
    otherwise: 'anders|andere dagen|overige dagen|buiten deze uren|buiten openingstijden',
    appointment: 'afspraak|na reservering|na reservatie',
    booking: 'reserveren|reservering|reservatie',
    required: 'verplicht|noodzakelijk|vereist|nodig',
    advised: 'aanbevolen|aangeraden|gewenst|bij voorkeur|wenselijk',
    not: 'zonder|met of zonder|niet|geen|nooit',
    holiday: 'feestdagen|feestdag',
    ofMonth: 'van de maand|van elke maand|van iedere maand',
    restOfYear: 'rest van het jaar',
    morning: 'ochtend|ochtends|morgens|voormiddag',
    afternoon: 'middag|middags|namiddag',
    hour: 'u|uur|h',
    minute: 'minuten|min',
    lastEntry: 'laatste toegang',
    lastOrder: 'laatste aanvraag|laatste aanvragen|aanvragen tot',
    beforeClosing: 'voor sluiting|voor sluitingstijd',
    notice: 'van tevoren|vooraf|op voorhand',
    period: 'dag|dagen|week|weken|maand|maanden',
    room: 'studiezaal|leeszaal|archief|stadsarchief',
    service:
      'kantoor|kantoren|secretariaat|administratie|tentoonstelling|tentoonstellingen|museum|' +
      'winkel|groepen|rondleidingen',
    library: 'bibliotheek',
    contact: 'telefoon|telefonisch|tel|e-mail|online',
    vague:
      'winter|zomermaanden|vakanties|schoolvakanties|kerstvakantie|pasen|pinksteren|carnaval|avond|' +
      'avonds|brugdagen|om de week|oneven|even weken|nader order|tijdelijk|wisselend|wisselende',
    halfMonth: 'helft',
    occasion: 'zomer|vakantie|zomervakantie',
    christmas: 'kerst|kerstmis',
    hedge: 'meestal|gewoonlijk|doorgaans|normaal|soms|ongeveer|rond|als|indien|wanneer',
    filler:
      "de|het|van|op|in|is|zijn|we|wij|na|met|voor|maar|elke|iedere|'s|openingstijden|openingsuren|" +
      'doorlopend|hele jaar|publiek|jaarlijkse|officiële|wettelijke|nationale|tijdens|bezoek|' +
      'mogelijk|volgens|een plaats|een plek|een bezoek',
  },
  remarks: {
    upheaval: 'verhui*|verbouw*|renovatie*|werkzaamheden|waterschade|heropen*',
    halted:
      'opgeschort|geschorst|gestaakt|stopgezet|stilgelegd|onmogelijk|ontoegankelijk|onbereikbaar|' +
      'buiten gebruik|niet mogelijk|alleen schriftelijk|alleen per|alleen digitaal|uitsluitend per',
    denial: 'niet|geen|nooit|verboden',
    visiting:
      'bezoek*|publiek*|toegang*|toegankelijk|studiezaal|leeszaal|dienst*|raadple*|inzage|' +
      'onderzoek*|ontvang*|terecht|archief',
    aside:
      'pen|pennen|eten|drinken|roken|tas|tassen|hond*|flits*|foto*|kopie*|scan*|parke*|lift|' +
      'rolstoel*|toilet*|wifi|internet|kluis*|kosten|uitle*|nodig|noodzakelijk|verplicht|vereist|' +
      'hoeft',
    arranging: 'contact|bel|bellen|aanmelden|meld*',
  },
};
