import { readClosures, readHours, type HoursReading } from './read-hours';

const HOURS: Record<string, string> = {
  en: 'Monday to Friday 9-14',
  fr: 'Du lundi au vendredi 9h-14h',
  de: 'Montag bis Freitag 9-14 Uhr',
  es: 'De lunes a viernes de 9 a 14 h',
  it: 'Dal lunedì al venerdì dalle 9 alle 14',
  pt: 'Segunda a sexta 9h-14h',
  nl: 'Maandag t/m vrijdag 9-14 uur',
  el: 'Δευτέρα-Παρασκευή 9:00-14:00',
  mk: 'Понеделник-петок 9-14',
  ar: 'الاثنين - الجمعة 9:00 - 14:00',
};
const WEEK = 'Mo-Fr 09:00-14:00';
const BOOKED = `${WEEK} "by appointment"`;

const shown = (reading: HoursReading) => (reading.outcome === 'read' ? reading.expression : reading.outcome);
const after = (lang: string, sentence: string) => shown(readHours(`${HOURS[lang]}. ${sentence}`, lang));
const each = (sentences: Record<string, string[]>) =>
  Object.entries(sentences).flatMap(([lang, list]) => list.map((sentence) => [lang, sentence]));

test.each(
  each({
    en: [
      'We are moving to a new building and cannot receive visitors.',
      'Enquiries by email only; no public access.',
      'We do not accept walk-ins.',
      'Please contact the archivist to arrange a visit.',
      "We can't admit researchers.",
      'No visits or copies.',
      'No access without an appointment.',
      'Closed at Christmas.',
      'Closed for stocktaking.',
    ],
    fr: [
      'Le service ne reçoit plus de public.',
      'Déménagement en cours, consultation impossible.',
      'Fermé à Noël.',
      'Fermé une quinzaine en août.',
    ],
    de: ['Wegen Umzugs ist keine Benutzung möglich.', 'Der Lesesaal ist gesperrt.', 'Kein Publikumsverkehr.'],
    es: ['Sala clausurada por obras.', 'No se atiende al público.', 'Cerrado en Navidad.'],
    it: [
      'La sala studio è inagibile.',
      'Non si riceve il pubblico.',
      'Chiusura estiva il sabato.',
      'Chiuso per il Santo Patrono.',
    ],
    pt: ['Atendimento presencial suspenso.', 'Não recebemos visitantes.'],
    nl: ['Bezoek is niet mogelijk vanwege verhuizing.', 'Wij ontvangen geen bezoekers.'],
    el: ['Η λειτουργία του αναγνωστηρίου έχει ανασταλεί.', 'Δεν δεχόμαστε επισκέπτες.'],
    mk: ['Читалната не прима странки поради реновирање.', 'Нема прием на странки.'],
    ar: ['القاعة لا تستقبل الباحثين بسبب الترميم.', 'الخدمة متوقفة.', 'لا نستقبل الزوار.'],
  }),
)('leaves the hours unknown (%s): %s', (lang, sentence) => {
  expect(after(lang, sentence)).toBe('unread');
  expect(shown(readHours(`${sentence}\n${HOURS[lang]}`, 'und'))).toBe('unread');
});

test.each(
  each({
    en: [
      'No pens allowed.',
      'Copying is available.',
      'No food or drink in the reading room.',
      'No appointment is needed to visit.',
      'There is no wheelchair access.',
    ],
    fr: ['Les stylos ne sont pas admis en salle.', 'Accès libre et gratuit.'],
    de: ['Keine Taschen im Lesesaal.'],
    es: ['No se permite comer en la sala.'],
    it: ['Non sono ammesse borse in sala.'],
    pt: ['Atendimento ao público no edifício principal.'],
    nl: ['Geen tassen in de studiezaal.'],
    el: ['Δεν επιτρέπονται τσάντες στο αναγνωστήριο.'],
    mk: ['Не е дозволена храна во читалната.'],
    ar: ['ممنوع التدخين في القاعة.'],
  }),
)('ignores a harmless remark (%s): %s', (lang, sentence) => {
  expect(after(lang, sentence)).toBe(WEEK);
});

test.each([
  ['en', 'Visitors must book a seat in advance.', BOOKED],
  ['fr', 'Il est nécessaire de réserver sa place.', BOOKED],
  ['de', 'Ein Besuch ist nur nach Absprache möglich.', BOOKED],
  ['fr', "Fermé la première quinzaine d'août.", `${WEEK}; Aug 01-Aug 15 off`],
  ['es', 'Cerrado la segunda quincena de agosto.', `${WEEK}; Aug 16-Aug 31 off`],
  ['es', 'Cerrado los días 24 y 31 de diciembre.', `${WEEK}; Dec 24,Dec 31 off`],
  ['es', 'Cerrado el día de Navidad.', `${WEEK}; Dec 25 off`],
  ['pt', 'Encerrado nos dias 24 e 31 de dezembro.', `${WEEK}; Dec 24,Dec 31 off`],
  ['it', 'Chiusura estiva dal 10 al 22 agosto.', `${WEEK}; Aug 10-Aug 22 off`],
  ['en', 'Summer closure: 1-15 August.', `${WEEK}; Aug 01-Aug 15 off`],
  ['it', 'Chiuso il 7 dicembre (Santo Patrono).', `${WEEK}; Dec 07 off`],
  ['nl', 'Gesloten op Koningsdag.', `${WEEK}; Apr 27 off; Apr 26 Sa off`],
  ['mk', 'Затворено за време на државни празници.', `${WEEK}; PH off`],
])('reads (%s): %s', (lang, sentence, expected) => {
  expect(after(lang, sentence)).toBe(expected);
});

test.each([
  ['de', 'Montags bis donnerstags 8.30 bis 16 Uhr, freitags bis 12 Uhr', 'Mo-Th 08:30-16:00; Fr 08:30-12:00'],
  ['de', 'Mo 8-16 Uhr, Di 10-16 Uhr, freitags bis 12 Uhr', 'unread'],
  [
    'es',
    'Mañanas: de lunes a viernes de 9 a 14 h. Tardes: martes de 16 a 18 h.',
    'Mo,We-Fr 09:00-14:00; Tu 09:00-14:00,16:00-18:00',
  ],
  [
    'ar',
    'أوقات العمل: من الأحد إلى الخميس، من 7:30 ص إلى 2:30 م. الجمعة والسبت عطلة.',
    'Mo-Th,Su 07:30-14:30',
  ],
  ['de', 'Telefonische Sprechzeiten: Mo-Fr 9-16 Uhr', 'unread'],
  ['de', 'Telefonische Sprechzeiten:\nMo-Fr 9-16 Uhr', 'unread'],
  ['de', 'Telefonsprechstunde: Mo-Fr 9-16 Uhr. Lesesaal: Di 9-12 Uhr', 'Tu 09:00-12:00'],
  ['pt', 'Atendimento telefónico: segunda a sexta 9h-17h', 'unread'],
])('reads a whole text (%s): %s', (lang, text, expected) => {
  expect(shown(readHours(text, lang))).toBe(expected);
});

test.each([
  ['Closed 21 December to 4 January', 'Dec 21-Jan 04 off'],
  ['In term time\n\nClosed: August, bank holidays', 'Aug off; PH off'],
  ['Closed: Mondays', 'Mo off'],
  ['Closed for lunch 1-2', 'Mo-Su 13:00-14:00 off'],
  ['Closed: stocktaking week', 'unread'],
  ['Closed: none', 'silent'],
  ['Weekdays in term time', 'silent'],
])('reads closures alone: %s', (text, expected) => {
  expect(shown(readClosures(text, 'en'))).toBe(expected);
});
