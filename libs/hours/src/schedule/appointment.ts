import { fold, foldedWords } from '@metroon/language';

/** Matches whole words in folded text; `*` stands for the rest of a word. */
function anyOf(...lists: string[]): RegExp {
  const phrases = lists.flatMap((list) => fold(list).split(', '));
  return new RegExp(`(?:^| )(?:${phrases.join('|').replaceAll('*', '\\S*')})(?= |$)`, 'u');
}

const APPOINTMENT = anyOf(
  'appointment*, appt*, arrangement, on request, upon request, booking*, prebook*, reservation*',
  'rendez vous, rendezvous, rdv, sur demande',
  'ραντεβού, συνεννόηση*',
  'закаж*, најав*, договор, по барање',
  'cita, citas, previa solicitud, previa petición, reserva',
  'appuntament*, prenotazion*, su richiesta',
  'termin, termine, terminen, terminver*, terminab*, vereinbarung, absprache, anmeldung, voranmeldung, auf anfrage',
  'marcação, agendamento, hora marcada',
  'موعد*, بموعد*, الموعد, بالموعد, مواعيد مسبقة, حجز, بحجز, الحجز, بالحجز',
  'afspraak, op aanvraag, reservering',
);

const NOT = anyOf(
  'no, not, never, don t, isn t, aren t, pas, aucun*, non, δεν, όχι, не, нема, nessun*',
  'kein*, nicht, não, لا, ليس, غير, geen, niet',
);

const WITHOUT = anyOf('without, sans, χωρίς, без, sin, senza, ohne, sem, بدون, دون, بلا, zonder');

const OPTIONAL = anyOf(
  'unnecessary, optional, recommended, advis*, preferred, preferabl*, encouraged, suggested',
  'inutile, facultati*, conseillé*, recommandé*, de préférence',
  'προαιρετικ*, συνιστάται, препорач*, пожелно',
  'opcional, innecesari*, recomend*, recomiend*, aconsej*, facoltativ*, consigli*, gradit*',
  'empfohlen, erwünscht, freiwillig, aconselh*, desnecessári*, اختياري, يفضل, يستحسن, aanbevolen, gewenst',
);

/** Whether a comment says that a visit needs an appointment. */
export function requiresAppointment(comment: string): boolean {
  // Clause by clause, since the "no" in "no walk-ins, by appointment" denies something else.
  const mentions = comment
    .split(/[,;.،؛]| [-–—] /)
    .map((clause) => foldedWords(clause).join(' '))
    .filter((clause) => APPOINTMENT.test(clause));
  return mentions.length > 0 && mentions.every(affirms);
}

function affirms(clause: string): boolean {
  // Two denials affirm: "no entry without an appointment".
  return NOT.test(clause) === WITHOUT.test(clause) && !OPTIONAL.test(clause);
}
