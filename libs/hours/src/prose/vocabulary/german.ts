import type { Vocabulary } from './vocabulary';

export const german: Vocabulary = {
  days: [
    'montag|montags|montagen|mo.|mon.',
    'dienstag|dienstags|dienstagen|di.',
    'mittwoch|mittwochs|mi.',
    'donnerstag|donnerstags|donnerstagen|do.',
    'freitag|freitags|freitagen|fr.',
    'samstag|samstags|samstagen|sonnabend|sonnabends|sa.',
    'sonntag|sonntags|sonntagen|sonn-|so.',
  ],
  months: [
    'januar|jänner|jan.',
    'februar|feb.',
    'märz',
    'april|apr.',
    'mai',
    'juni',
    'juli',
    'august|aug.',
    'september|sep.|sept.',
    'oktober|okt.',
    'november|nov.',
    'dezember|dez.',
  ],
  workingDays: 'wochentags|an wochentagen',
  weekend: 'wochenende|wochenenden',
  everyDay: 'täglich|jeden tag',
  ordinals: [
    'erster|ersten|erste',
    'zweiter|zweiten|zweite',
    'dritter|dritten|dritte',
    'vierter|vierten|vierte',
    'letzter|letzten|letzte',
  ],
  ordinalEndings: 'ter|ten',
  feasts: {
    '12-24': 'heiligabend|heiliger abend',
    '12-24,12-25,12-26': 'an weihnachten',
    '12-25': 'erster weihnachtstag|ersten weihnachtstag',
    '12-31': 'silvester',
    '01-01': 'neujahr',
    '01-06': 'heilige drei könige',
    '11-01': 'allerheiligen',
  },
  easter: {
    '-48': 'rosenmontag',
    '-47': 'faschingsdienstag',
    '-46': 'aschermittwoch',
    '-3': 'gründonnerstag',
    '-2': 'karfreitag',
    '-1': 'karsamstag',
    '0': 'ostersonntag',
    '1': 'ostermontag',
    '39': 'christi himmelfahrt',
    '49': 'pfingstsonntag',
    '50': 'pfingstmontag',
    '60': 'fronleichnam',
  },
  durations: { '30': 'eine halbe stunde', '60': 'eine stunde' },
  roles: {
    at: 'um',
    from: 'ab|von|vom',
    until: 'bis|bis zum',
    between: 'zwischen',
    and: 'und|u.|sowie',
    or: 'oder',
    open: 'geöffnet|öffnet|offen',
    closed:
      'geschlossen|schließt|schließung|schließzeit|schließzeiten|schließtage|betriebsferien|ruhetag|' +
      'mittagspause|pause|sommerpause|sommerschließung|winterpause|weihnachtspause',
    except: 'außer|ausgenommen|mit ausnahme von',
    only: 'nur|ausschließlich',
    also: 'auch|zusätzlich|außerdem',
    otherwise: 'sonst|ansonsten|darüber hinaus|außerhalb der öffnungszeiten',
    appointment:
      'vereinbarung|terminvereinbarung|absprache|terminabsprache|voranmeldung|' +
      'nach anmeldung|vorheriger anmeldung|termin|termine|n.v',
    booking: 'anmeldung|reservierung|platzreservierung',
    required: 'erforderlich|notwendig|nötig|obligatorisch',
    advised: 'empfohlen|erwünscht|erbeten|ratsam|empfehlen|möglichst',
    not: 'ohne|mit oder ohne|nicht|kein|keine|nie',
    holiday: 'feiertag|feiertage|feiertagen|feiertags',
    ofMonth: 'im monat|des monats|jeden monats|eines monats|jedes monats',
    restOfYear: 'übriges jahr|rest des jahres',
    morning: 'vormittag|vormittags|morgens',
    afternoon: 'nachmittag|nachmittags',
    hour: 'uhr|h|stunden|stunde',
    minute: 'minuten|min',
    lastEntry: 'letzter einlass|einlass bis',
    lastOrder: 'letzte bestellung|letzte aushebung|bestellschluss|bestellungen bis',
    beforeClosing: 'vor schließung|vor der schließung|vor schluss',
    notice: 'im voraus|vorher|vorab',
    period: 'tag|tage|woche|wochen|monat|werktage',
    room:
      'lesesaal|lesesaals|lesesäle|benutzersaal|benutzerraum|forschungssaal|archiv|' +
      'stadtarchiv|benutzung',
    service:
      'büro|verwaltung|sekretariat|geschäftsstelle|geschäftszeiten|bürozeiten|ausstellung|' +
      'ausstellungen|museum|führungen|gruppen|fotostelle|aushebungen|telefonzeiten',
    library: 'bibliothek',
    contact: 'telefon|telefonisch|tel|e-mail|online|kontakt|telefonischer service|hotline',
    vague:
      'winter|sommermonaten|ferien|schulferien|sommerferien|semesterferien|weihnachtsferien|' +
      'vorlesungszeit|vorlesungsfreien|ostern|pfingsten|karneval|abends|werktags|brückentage|' +
      'brückentagen|bis auf weiteres|vorübergehend|vierzehntägig|zwischen den jahren|verkürzt|' +
      'verkürzte|eingeschränkte|abweichende',
    halfMonth: 'hälfte',
    occasion: 'sommer|inventur',
    christmas: 'weihnachten',
    hedge:
      'meist|meistens|in der regel|normalerweise|gewöhnlich|gelegentlich|etwa|ca|wenn|falls|' +
      'je nach|voraussichtlich',
    filler:
      'der|die|das|den|dem|des|am|an|im|in|ist|sind|hat|haben|wir|bleibt|wird|nach|mit|für|aber|' +
      'jeden|jeder|jeweils|öffnungszeiten|öffnungszeit|durchgehend|ganztägig|ganzjährig|' +
      'gesetzlichen|gesetzliche|nationalen|vorheriger|vorherige|telefonischer|besuch|möglich|' +
      'einschließlich|eine|ein besuch|besuche|eines arbeitsplatzes|eines platzes',
  },
  remarks: {
    upheaval:
      'umzug*|zieht um|ziehen um|umgezogen|umbau*|sanierung*|saniert|renovier*|bauarbeiten|' +
      'baumaßnahme*|wasserschaden*|hochwasser*|wiedereröffn*',
    halted:
      'eingestellt|ausgesetzt|gesperrt|unterbrochen|ruht|entfällt|unmöglich|unzugänglich|' +
      'außer betrieb|nicht möglich|nur schriftlich*|ausschließlich schriftlich*|nur per',
    denial: 'nicht|kein*|nie|untersagt',
    visiting:
      'besuch*|benutz*|nutz*|publikum*|öffentlich*|zugang|zugänglich|zutritt|lesesa*|einsicht*|' +
      'vor ort|betrieb|service|archiv*|empfang*|persönlich*|parteienverkehr',
    aside:
      'kugelschreiber*|stift*|essen|getränk*|rauchen|tasche*|hund*|blitz*|foto*|kopie*|scan*|park*|' +
      'aufzug|barrierefrei*|rollstuhl*|toilette*|wlan|internet|schließf*|gebühr*|kosten*|ausleih*|' +
      'erforderlich|notwendig|nötig',
    arranging: 'kontakt*|vereinbaren|melden|anmelden|anrufen|wenden',
  },
};
