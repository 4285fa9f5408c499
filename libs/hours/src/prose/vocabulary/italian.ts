import type { Vocabulary } from './vocabulary';

export const italian: Vocabulary = {
  days: [
    'lunedì|lun.|lu.',
    'martedì|mar.|ma.',
    'mercoledì|mer.|merc.|me.',
    'giovedì|gio.|giov.|gi.',
    'venerdì|ven.|ve.',
    'sabato|sabati|sab.|sa.',
    'domenica|domeniche|dom.|do.',
  ],
  months: [
    'gennaio|gen.',
    'febbraio|feb.',
    'marzo',
    'aprile|apr.',
    'maggio|mag.',
    'giugno|giu.',
    'luglio|lug.',
    'agosto|ago.',
    'settembre|set.|sett.',
    'ottobre|ott.',
    'novembre|nov.',
    'dicembre|dic.',
  ],
  workingDays: 'giorni infrasettimanali',
  weekend: 'fine settimana|weekend',
  everyDay: 'tutti i giorni|ogni giorno',
  ordinals: ['primo|prima', 'secondo|seconda', 'terzo|terza', 'quarto|quarta', 'ultimo|ultima'],
  ordinalEndings: 'º',
  feasts: {
    '12-24': 'vigilia di natale',
    '12-25': 'giorno di natale',
    '12-26': 'santo stefano',
    '12-31': 'san silvestro',
    '01-01': 'capodanno',
    '01-06': 'epifania',
    '08-15': 'ferragosto',
  },
  easter: {
    '-47': 'martedì grasso',
    '-46': 'mercoledì delle ceneri',
    '-3': 'giovedì santo',
    '-2': 'venerdì santo',
    '-1': 'sabato santo',
    '0': 'domenica di pasqua',
    '1': "lunedì dell'angelo|lunedì di pasqua|pasquetta",
  },
  durations: { '30': "mezz'ora", '60': "un'ora" },
  roles: {
    to: "al|all'",
    at: 'a|ad|alle|alla',
    from: "da|dal|dall'|dalla|dalle|a partire dalle",
    until: 'fino a|fino al|fino alle|sino alle',
    between: 'tra|fra',
    and: 'e|ed',
    or: 'o|oppure',
    open: 'aperto|aperta|aperti|apre|apertura',
    closed:
      'chiuso|chiusa|chiusi|chiude|chiusura|chiusure|giorni di chiusura|periodi di chiusura|' +
      'pausa|pausa pranzo',
    except: 'tranne|eccetto|escluso|esclusi|esclusa|salvo|ad eccezione',
    only: 'solo|soltanto|esclusivamente',
    also: 'anche|inoltre',
    otherwise: 'altrimenti|altri giorni|altri orari',
    appointment: 'appuntamento|su prenotazione|previa prenotazione',
    booking: 'prenotazione|prenotare',
    required: 'obbligatoria|obbligatorio|necessaria|necessario|richiesta',
    advised: 'consigliata|consigliato|consiglia|raccomandata|gradita|preferibilmente|facoltativa',
    not: 'senza|con o senza|non|nessuna|mai',
    holiday: 'festivi|giorni festivi|festività|festività nazionali',
    ofMonth: 'del mese|di ogni mese',
    restOfYear: "resto dell'anno",
    morning: 'mattina|mattino|mattine',
    afternoon: 'pomeriggio|pomeriggi',
    noon: 'mezzogiorno',
    hour: 'h|ore',
    minute: 'minuti|min',
    lastEntry: 'ultimo ingresso|ultimo accesso|ultima entrata',
    lastOrder: 'ultima richiesta|ultime richieste|ultima presa|richieste fino alle',
    beforeClosing: 'prima della chiusura|dalla chiusura',
    notice: 'di anticipo|in anticipo|di preavviso',
    period: 'settimana|settimane|mese|mesi',
    room: 'sala studio|sala di studio|sala di lettura|sala lettura|sala|archivio|consultazione',
    service:
      'ufficio|uffici|segreteria|amministrazione|mostra|mostre|museo|gruppi|visite guidate|' +
      'fotoriproduzione|prelevato|prelievi|prese|centralino',
    library: 'biblioteca',
    contact: 'telefono|telefonico|tel|email|e-mail|online',
    vague:
      'estate|estivo|estivi|inverno|vacanze|pasqua|natalizie|carnevale|prefestivi|feriali|alterni|' +
      'nuovo avviso|temporaneamente|orario ridotto|variabile|sera',
    halfMonth: 'quindicina|metà',
    dayWord: 'giorno|giorni',
    occasion:
      'estiva|invernale|natalizia|ferie|ferie estive|patrono|santo patrono|festa patronale|' +
      'festa del patrono|festa del santo patrono',
    christmas: 'natale',
    hedge: 'di solito|solitamente|normalmente|generalmente|di norma|talvolta|circa|se|quando|può',
    filler:
      "il|lo|la|i|gli|le|l'|di|del|dei|della|dell'|in|nel|nei|negli|su|per|con|si|sono|resta|rimane|" +
      "ogni|tutti|tutto l'anno|orario|orari|orario di apertura|orari di apertura|continuato|" +
      'al pubblico|annuale|compreso|compresi|mese di|mesi di|durante|previo|accesso|riceve|un posto|' +
      'posto',
  },
  remarks: {
    upheaval:
      'per lavori|lavori di|lavori in corso|dei lavori|ristruttur*|trasloc*|trasferiment*|' +
      'trasferit*|allagament*|incendio|sisma|terremoto|riapertura|riapr*',
    halted:
      'sospes*|sospension*|inagibil*|interrott*|interdett*|cessat*|impossibil*|inaccessibil*|' +
      'indisponibil*|fuori servizio|non è possibile|solo per corrispondenza|solo a distanza|' +
      'solo via',
    denial: 'non|nessun*|niente|mai|vietat*',
    visiting:
      'visit*|pubblico|access*|acced*|sala|servizi*|consult*|studios*|utent*|utenza|ricev*|' +
      'in presenza|in sede|archivio|ingresso|agibil*',
    aside:
      'penna|penne|cibo|bevande|fumare|borse|zaini|cani|flash|foto*|copie|riproduzion*|parcheggi*|' +
      'ascensore|disabili|bagn*|wifi|internet|armadiett*|costi|prestit*|necessari*|obbligatori*|' +
      'occorre|serve|richiest*',
    arranging: 'contatt*|concord*|telefonare|scrivere|avvis*',
  },
};
