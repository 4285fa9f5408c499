import type { Vocabulary } from './vocabulary';

export const french: Vocabulary = {
  days: [
    'lundi|lundis|lun.|lu.',
    'mardi|mardis|mar.|ma.',
    'mercredi|mercredis|mer.|merc.|me.',
    'jeudi|jeudis|jeu.|je.',
    'vendredi|vendredis|ven.|vend.|ve.',
    'samedi|samedis|sam.|sa.',
    'dimanche|dimanches|dim.|di.',
  ],
  months: [
    'janvier|janv.',
    'février|févr.|fév.',
    'mars',
    'avril|avr.',
    'mai',
    'juin',
    'juillet|juil.',
    'août',
    'septembre|sept.',
    'octobre|oct.',
    'novembre|nov.',
    'décembre|déc.',
  ],
  workingDays: 'en semaine|jours ouvrés',
  weekend: 'week-end|week-ends|weekend|weekends',
  everyDay: 'tous les jours|tlj',
  ordinals: [
    'premier|premiers|première',
    'deuxième|deuxièmes|second|seconde',
    'troisième|troisièmes',
    'quatrième|quatrièmes',
    'dernier|derniers|dernière',
  ],
  ordinalEndings: 'er|ers|ère|e|ème|èmes|nd',
  feasts: {
    '12-24': 'veille de noël',
    '12-25': 'jour de noël',
    '12-31': 'saint-sylvestre',
    '01-01': "nouvel an|jour de l'an|premier de l'an",
    '11-01': 'jour de la toussaint',
  },
  easter: {
    '-48': 'lundi gras',
    '-48,-47': 'lundi et mardi gras',
    '-47': 'mardi gras',
    '-46': 'mercredi des cendres',
    '-3': 'jeudi saint',
    '-2': 'vendredi saint',
    '-1': 'samedi saint',
    '0': 'dimanche de pâques',
    '1': 'lundi de pâques',
    '39': "ascension|jeudi de l'ascension",
    '39,40': "pont de l'ascension",
    '40': "vendredi de l'ascension",
    '50': 'lundi de pentecôte',
    '60': 'fête-dieu',
  },
  durations: { '30': 'une demi-heure', '60': 'une heure' },
  roles: {
    to: 'au',
    at: 'à',
    from: 'à partir de|à partir du|dès',
    until: "jusqu'à|jusqu'au|jusque",
    between: 'entre',
    and: 'et|puis|ainsi que',
    or: 'ou',
    open: 'ouvert|ouverte|ouverts|ouvertes|ouverture|ouvre|ouvrent|accueille|accueillis|reçoit',
    closed:
      'fermé|fermée|fermés|fermées|fermeture|fermetures|ferment|pause|pause déjeuner|' +
      'pause méridienne|interruption',
    except: "sauf|hors|excepté|hormis|à l'exception|en dehors",
    only: 'uniquement|seulement|exclusivement',
    also: 'aussi|également|en plus',
    otherwise:
      'sinon|autres jours|autres horaires|en dehors de ces horaires|reste du temps|' + 'reste de la semaine',
    appointment: 'rendez-vous|rendez vous|rdv|r.d.v|rv|sur réservation',
    booking: 'réservation|réserver',
    required: 'obligatoire|nécessaire|indispensable|requis|requise|impératif|impérative',
    advised:
      'conseillé|conseillée|recommandé|recommandée|de préférence|préférable|souhaité|' +
      'souhaitée|souhaitable|facultatif|facultative',
    not: 'sans|avec ou sans|pas|non|aucun|aucune|néant|jamais',
    holiday: 'fériés|férié|jours fériés|jour férié|fêtes légales',
    ofMonth: 'du mois|de chaque mois',
    restOfYear: "reste de l'année",
    morning: 'matin|matins|matinée',
    afternoon: 'après-midi|après midi|après-midis',
    pm: 'du soir',
    noon: 'midi',
    hour: 'h|heure|heures',
    minute: 'minutes|min|mn',
    lastEntry: 'dernière entrée|dernières entrées|dernier accès|dernière admission',
    lastOrder:
      'dernière commande|dernières commandes|dernière levée|dernière demande|' +
      'dernières demandes|dernière communication|' +
      'fin des communications|communications cessent|communications de documents cessent',
    beforeClosing: 'avant la fermeture|avant fermeture',
    notice: "à l'avance|d'avance",
    period: 'jour|jours|semaine|semaines|mois',
    room: 'salle de lecture|salles de lecture|salle de consultation|salle|archives|consultation|' + 'service',
    service:
      'bureau|bureaux|secrétariat|administration|administratif|exposition|expositions|musée|' +
      'boutique|groupes|visites guidées|standard|accueil téléphonique|' +
      'permanence téléphonique|mairie|reprographie|levées',
    library: 'bibliothèque|médiathèque',
    contact: 'téléphone|tél|courriel|mail|e-mail|contacter|en ligne|auprès',
    vague:
      "en été|l'été|hiver|printemps|automne|estival|estivaux|vacances|scolaire|scolaires|pont|ponts|" +
      'fêtes|pâques|toussaint|soir|soirée|nocturne|sur deux|par mois|nouvel ordre|provisoirement|' +
      'temporairement|variable|variables|horaires réduits|se renseigner|suspendu|suspendue|' +
      'inaccessible',
    halfMonth: 'quinzaine',
    occasion: "d'été|estivale|hivernale|congés|fête patronale|inventaire",
    christmas: 'noël',
    hedge:
      'généralement|en général|habituellement|en principe|normalement|parfois|environ|vers|' +
      'selon|si|sous réserve|peut|éventuellement|était',
    filler:
      "le|la|les|l'|de|du|des|d'|en|sur|par|pour|est|sont|nous|sommes|il|elle|mais|chaque|tous|" +
      "toute la journée|toute l'année|horaire|horaires|heures d'ouverture|horaires d'ouverture|" +
      "au public|public|annuel|annuelle|annuelles|inclus|mois de|mois d'|au mois de|au mois d'|" +
      'pendant|durant|en continu|journée continue|sans interruption|préalable|prise de|prendre|' +
      'accès|accueil|possible|possibilité|prévue|une|au moins|sa place|votre place|une place|' +
      'de place',
  },
  remarks: {
    upheaval:
      'déménag*|en travaux|pour travaux|de travaux|des travaux|les travaux|travaux en cours|' +
      'rénovation|réhabilitation|réaménagement|chantier|sinistre|inondation|incendie|désamiantage|' +
      'réouverture|rouvr*',
    halted:
      'suspen*|interromp*|cessé|impossible*|indisponible*|inaccessible*|incommunicable*|' +
      'hors service|pas possible|plus possible|uniquement par correspondance|' +
      'par correspondance uniquement|uniquement à distance|à distance uniquement',
    denial: 'ne|n|pas|aucun*|non|plus de|jamais|interdit*',
    visiting:
      'visit*|public|accès|accessible*|accueil*|salle*|service*|consult*|lecteur*|chercheur*|' +
      'usager*|reçoi*|recev*|sur place|communica*|archives',
    aside:
      'stylo*|encre|nourriture|boisson*|manger|fumer|sac|sacs|chien*|animaux|flash|photo*|copie*|' +
      'reproduction*|numérisation|parking|stationnement|ascenseur|pmr|handicap*|mobilité|fauteuil*|' +
      'toilettes|wifi|internet|casier*|frais|payant*|prêt*|besoin|nécessaire|obligatoire|requis*|' +
      'fermeture',
    arranging: 'contact*|prévenir|convenir|écrire|téléphoner|appeler',
  },
};
