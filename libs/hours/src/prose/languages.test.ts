import { checkSchedule } from '../schedule/index';
import { readHours } from './read-hours';

const UNREAD = 'unread';

const CASES: Record<string, [text: string, expected: string][]> = {
  en: [
    ['Mon-Fri 9.15-4.45; Sat 9.15-12.30', 'Mo-Fr 09:15-16:45; Sa 09:15-12:30'],
    [
      'We are open Tuesday to Friday, 9 a.m. to 5 p.m. Documents may be ordered 48 hours in advance.',
      'Tu-Fr 09:00-17:00',
    ],
    ['9-5 Mon-Thu, 9-1 Fri', 'Mo-Th 09:00-17:00; Fr 09:00-13:00'],
    ['Weekdays 9-5, closed for lunch 1-2', 'Mo-Fr 09:00-13:00,14:00-17:00'],
    ['Mon-Fri 9 to 5 by appointment', 'Mo-Fr 09:00-17:00 "by appointment"'],
    ['Mon-Fri 9 to 5, or by appointment', 'Mo-Fr 09:00-17:00 || "by appointment"'],
    ['Mon-Fri 9-5. By appointment only.', 'Mo-Fr 09:00-17:00 "by appointment"'],
    ['Mon-Fri 9-5, booking recommended', 'Mo-Fr 09:00-17:00'],
    ['Mon-Fri 9-5 (no appointment necessary)', 'Mo-Fr 09:00-17:00'],
    ['Mon-Fri 9-5. An appointment is not required.', 'Mo-Fr 09:00-17:00'],
    ['Tue-Thu 10-4. Booking is essential.', 'Tu-Th 10:00-16:00 "by appointment"'],
    ['Daily except Sunday 10am-4pm', 'Mo-Sa 10:00-16:00'],
    ['Mon-Fri 9-5 except Wed 9-12', 'Mo,Tu,Th,Fr 09:00-17:00; We 09:00-12:00'],
    [
      'Mon-Fri 9-5; first and third Saturday of the month 9-noon',
      'Mo-Fr 09:00-17:00; Sa[1],Sa[3] 09:00-12:00',
    ],
    [
      'Mon-Fri 9-5\nClosed: December 24 - January 2, Good Friday',
      'Mo-Fr 09:00-17:00; Dec 24-Jan 02 off; easter -2 days off',
    ],
    ['Office: Mon-Fri 8-6\nReading room: Tue-Thu 10-4', 'Tu-Th 10:00-16:00'],
    ['Reading room: Tue-Thu 10-4. The exhibition is open daily 10-6.', 'Tu-Th 10:00-16:00'],
    ['Mon-Fri 9-5. Closed Saturdays in August. Sat 9-12', 'Mo-Fr 09:00-17:00; Sa 09:00-12:00; Aug Sa off'],
    ['Mon-Fri 9-5 and by appointment on Saturday', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
    ['Visit only upon prior arrangement', '"by appointment"'],
    [
      'By appointment only: Mon-Fri 9-5, Sat 9-12',
      'Mo-Fr 09:00-17:00 "by appointment"; Sa 09:00-12:00 "by appointment"',
    ],
    ['Mon-Fri 9-5; Sat 9-12, by appointment', 'Mo-Fr 09:00-17:00; Sa 09:00-12:00 "by appointment"'],
    [
      'October to May: Mon-Fri 9-5, Sat 9-12. June to September: Mon-Fri 8-2',
      'Oct-May Mo-Fr 09:00-17:00; Oct-May Sa 09:00-12:00; Jun-Sep Mo-Fr 08:00-14:00',
    ],
    ['Mon-Fri 9-5\nClosed: Closed on public holidays.', 'Mo-Fr 09:00-17:00; PH off'],
    ['Mon-Fri 9-5, Sat 9-12 (once a month)', UNREAD],
    ['Mon-Fri 9-5. Closed 02/01.', UNREAD],
    ['Usually Mon-Fri 9-5', UNREAD],
    ['9am to 5pm', UNREAD],
    ['Mon-Fri 9-5. Closed during school holidays.', UNREAD],
    ['Mon-Fri 9-5. Closed for one week in early December.', UNREAD],
    ['Mon-Fri 9-5. Not open Wednesdays in summer.', UNREAD],
    ['Mon-Fri 9-5, but not on Wednesdays', 'Mo,Tu,Th,Fr 09:00-17:00'],
    ['Mon-Fri 9-5, Sat 10-12 (exhibition only)', UNREAD],
    ['Mon-Fri 9-5. The reading room is closed for refurbishment.', UNREAD],
    ['Exhibitions: daily 10-6', UNREAD],
    ['Every other Saturday 9-12', UNREAD],
    ['Closed Mon, Tue, Wed 9-12', UNREAD],
  ],
  fr: [
    [
      'Lu.-Ve. 9h à 12h et 14h à 17h30 (16h le Ve.)',
      'Mo-Th 09:00-12:00,14:00-17:30; Fr 09:00-12:00,14:00-16:00',
    ],
    [
      'Du lundi au vendredi, sauf le lundi matin, de 9h à 12h et de 14h à 17h',
      'Mo 14:00-17:00; Tu-Fr 09:00-12:00,14:00-17:00',
    ],
    [
      'La salle de lecture est ouverte de 9 h à 17 h du mardi au samedi. Le prêt est impossible.',
      'Tu-Sa 09:00-17:00',
    ],
    [
      "Ma.-Ve. 9h-12h et 14h-18h (l'après-midi sur rendez-vous)",
      'Tu-Fr 09:00-12:00, Tu-Fr 14:00-18:00 "by appointment"',
    ],
    ['Lundi sur rendez-vous', 'Mo "by appointment"'],
    ['Lu.-Je. 9h-16h sans rendez-vous', 'Mo-Th 09:00-16:00'],
    [
      'Lu.-Je. 9h-16h\nFermeture annuelle : du 24 décembre au 2 janvier',
      'Mo-Th 09:00-16:00; Dec 24-Jan 02 off',
    ],
    ['Lu.-Je. 9h-16h\nFermeture annuelle : aucune', 'Mo-Th 09:00-16:00'],
    ['Lu.-Je. 9h-16h\nClosed: 1-15 August', 'Mo-Th 09:00-16:00; Aug 01-Aug 15 off'],
    [
      'Lu.-Je. 9h-16h. Fermé entre Noël et le Nouvel An et pendant le mois d’août.',
      'Mo-Th 09:00-16:00; Aug off; Dec 25-Jan 01 off',
    ],
    ['Sur rendez-vous par téléphone au 01 23 45 67 89', '"by appointment"'],
    ["Lu.-Je. 9h-16h\nFermeture : première quinzaine d'août", 'Mo-Th 09:00-16:00; Aug 01-Aug 15 off'],
    ['Lu.-Je. 9h-16h. Fermé en été.', UNREAD],
    ['Lu.-Ve. 9h à 17h (fermé le lundi matin)', UNREAD],
    ['Lu-Ve 9h-17h, fermé le mardi de 12h à 14h', 'Mo,We-Fr 09:00-17:00; Tu 09:00-12:00,14:00-17:00'],
    ["Pas d'ouverture le week-end", UNREAD],
    ['Le mardi matin', UNREAD],
    ['Ma. 14h à 6h30', UNREAD],
  ],
  de: [
    ['Mo. - Do.: 09:00 Uhr - 18:00 Uhr, Fr.: 09:00 Uhr - 16:00 Uhr', 'Mo-Th 09:00-18:00; Fr 09:00-16:00'],
    ['Dienstags und donnerstags von 9 bis 12 und von 14 bis 16 Uhr', 'Tu,Th 09:00-12:00,14:00-16:00'],
    ['Mi 10-16 Uhr und nach Vereinbarung', 'We 10:00-16:00 || "by appointment"'],
    ['Besuch nur nach vorheriger Absprache', '"by appointment"'],
    ['Mo-Fr 8-16 Uhr, an gesetzlichen Feiertagen geschlossen', 'Mo-Fr 08:00-16:00; PH off'],
    ['Mo-Fr 8-16 Uhr\nGeschlossen: 24. Dezember bis 1. Januar', 'Mo-Fr 08:00-16:00; Dec 24-Jan 01 off'],
    ['Jeden 1. Samstag im Monat 10-13 Uhr', 'Sa[1] 10:00-13:00'],
    [
      'Mo-Fr 8-12 und 13-16 Uhr, Freitagnachmittag geschlossen',
      'Mo-Th 08:00-12:00,13:00-16:00; Fr 08:00-12:00',
    ],
    ['Lesesaal: Di-Do 9-17 Uhr. Verwaltung: Mo-Fr 8-15 Uhr.', 'Tu-Th 09:00-17:00'],
    ['Mo-Fr 8-16 Uhr, geschlossen vom 24.12. bis 01.01.', 'Mo-Fr 08:00-16:00; Dec 24-Jan 01 off'],
    ['Mo-Fr 8-16 Uhr, vom 1. bis 15. August geschlossen', 'Mo-Fr 08:00-16:00; Aug 01-Aug 15 off'],
    ['Mo-Fr 8-16 Uhr, geschlossen vom 10.08 bis 12.10', UNREAD],
    ['In der Regel Mo-Fr 9-16 Uhr', UNREAD],
    ['Mo-Fr 9-16 Uhr, in den Schulferien geschlossen', UNREAD],
    ['Montags vormittags', UNREAD],
  ],
  es: [
    ['Lunes, miércoles y viernes de 9 a 14 h y de 16 a 19 h', 'Mo,We,Fr 09:00-14:00,16:00-19:00'],
    ['De 8:30 a 14:30, de lunes a viernes, excepto festivos', 'Mo-Fr 08:30-14:30; PH off'],
    [
      'De lunes a viernes, 08:00-15:00; del 16 de junio al 15 de septiembre, 08:00-14:30',
      'Mo-Fr 08:00-15:00; Jun 16-Sep 15 Mo-Fr 08:00-14:30',
    ],
    [
      'Lunes a viernes 9-18, sábados 9-14; de julio a septiembre, solo de lunes a viernes, 9:00-14:00',
      'Mo-Fr 09:00-18:00; Sa 09:00-14:00; Jul-Sep Mo-Fr 09:00-14:00; Jul-Sep Sa off',
    ],
    ['Con cita previa', '"by appointment"'],
    ['Martes de 9 a 14 h, con cita previa', 'Tu 09:00-14:00 "by appointment"'],
    ['Martes de 9 a 14 h. Se recomienda cita previa.', 'Tu 09:00-14:00'],
    [
      'L-V 9-14\nCerrado: 24, 25 y 31 de diciembre. Jueves y Viernes Santo',
      'Mo-Fr 09:00-14:00; Dec 24,Dec 25,Dec 31 off; easter -3 days off; easter -2 days off',
    ],
    ['Jueves de 4 a 7 de la tarde', 'Th 16:00-19:00'],
    ['Lunes a viernes 9-14. En verano, horario reducido.', UNREAD],
    ['Lunes por la mañana', UNREAD],
    ['Oficinas: lunes a viernes 9-14', UNREAD],
  ],
  it: [
    ['Dal lunedì al venerdì dalle 9.00 alle 13.30', 'Mo-Fr 09:00-13:30'],
    ['Lun-Gio ore 8:30-17:00; Ven ore 8:30-14:00', 'Mo-Th 08:30-17:00; Fr 08:30-14:00'],
    ['Martedì e giovedì 9-13 e 14-17', 'Tu,Th 09:00-13:00,14:00-17:00'],
    ['Solo su appuntamento', '"by appointment"'],
    ['Lun-Ven 9-14, sabato su appuntamento', 'Mo-Fr 09:00-14:00; Sa "by appointment"'],
    [
      "Lun-Ven 9-14. Chiuso dal 1° al 6 gennaio e il lunedì dell'Angelo.",
      'Mo-Fr 09:00-14:00; Jan 01-Jan 06 off; easter +1 day off',
    ],
    ['Ultimo sabato del mese 9-13', 'Sa[-1] 09:00-13:00'],
    ['Lun-Ven 9-14, prenotazione consigliata', 'Mo-Fr 09:00-14:00'],
    ['Lun-Sab 8-14\nChiusura: agosto', 'Mo-Sa 08:00-14:00; Aug off'],
    ['Lun-Ven 9-14; in agosto orario ridotto', UNREAD],
    ['Di solito il martedì 9-12', UNREAD],
    ['Dalle 9 alle 13', UNREAD],
  ],
  pt: [
    ['2ª a 6ª feira, das 9h às 17h30', 'Mo-Fr 09:00-17:30'],
    [
      'De segunda-feira a sexta-feira, das 9h00 às 12h30 e das 14h00 às 17h30',
      'Mo-Fr 09:00-12:30,14:00-17:30',
    ],
    ['Dias úteis: 9h-17h, exceto feriados', 'Mo-Fr 09:00-17:00; PH off'],
    ['Das 10h às 16h às terças e quintas', 'Tu,Th 10:00-16:00'],
    ['Mediante marcação prévia', '"by appointment"'],
    ['Seg-Sex 9h-17h. Encerra em agosto.', 'Mo-Fr 09:00-17:00; Aug off'],
    [
      'Seg-Sex 9h-17h\nEncerrado: Sexta-Feira Santa e 25 de dezembro',
      'Mo-Fr 09:00-17:00; Dec 25 off; easter -2 days off',
    ],
    ['Primeiro sábado do mês, 9h-13h', 'Sa[1] 09:00-13:00'],
    ['3.ª e 5.ª, 14h-17h, com agendamento', 'Tu,Th 14:00-17:00 "by appointment"'],
    ['Seg-Sex 9h-17h. Fecha nas férias escolares.', UNREAD],
    ['Normalmente de manhã', UNREAD],
    ['Das 9h às 17h', UNREAD],
  ],
  nl: [
    ['Elke woensdag van 19u tot 21u of op afspraak', 'We 19:00-21:00 || "by appointment"'],
    ['Dinsdag t/m vrijdag 9.00-17.00 uur', 'Tu-Fr 09:00-17:00'],
    ['ma-do 9-12 en 13-16 uur', 'Mo-Th 09:00-12:00,13:00-16:00'],
    ['Alleen op afspraak', '"by appointment"'],
    ['De studiezaal is open op dinsdag en donderdag van 10 tot 16 uur.', 'Tu,Th 10:00-16:00'],
    ['Di-vr 9-17, gesloten op feestdagen', 'Tu-Fr 09:00-17:00; PH off'],
    ['Eerste zaterdag van de maand 10-14 uur', 'Sa[1] 10:00-14:00'],
    ['Di-vr 9-17. Gesloten tussen Kerst en Nieuwjaar.', 'Tu-Fr 09:00-17:00; Dec 25-Jan 01 off'],
    ['Donderdagmiddag 13.30-16.30 uur', 'Th 13:30-16:30'],
    ['Di-vr 9-17, gesloten in de zomervakantie', UNREAD],
    ['Meestal op woensdag', UNREAD],
    ['Maandagochtend', UNREAD],
  ],
  el: [
    ['Δευτέρα-Παρασκευή 8:30 π.μ. - 2:30 μ.μ.', 'Mo-Fr 08:30-14:30'],
    ['Από Δευτέρα έως Πέμπτη, από τις 9 έως τις 14:00', 'Mo-Th 09:00-14:00'],
    ['ΤΡΙΤΗ ΚΑΙ ΠΕΜΠΤΗ 10:00-13:00', 'Tu,Th 10:00-13:00'],
    ['Κατόπιν ραντεβού', '"by appointment"'],
    ['Δευ-Παρ 9:00-14:00, εκτός αργιών', 'Mo-Fr 09:00-14:00; PH off'],
    ['Δευ-Παρ 9:00-14:00\nΚλειστά: 1-20 Αυγούστου', 'Mo-Fr 09:00-14:00; Aug 01-Aug 20 off'],
    ['Δευ-Παρ 9:00-14:00. Κλειστά τη Μεγάλη Παρασκευή.', 'Mo-Fr 09:00-14:00; easter -2 days off'],
    ['Πρώτο Σάββατο του μήνα 10:00-14:00', 'Sa[1] 10:00-14:00'],
    ['Αναγνωστήριο: Τετάρτη 9:00-15:00. Γραμματεία: Δευ-Παρ 8:00-16:00', 'We 09:00-15:00'],
    ['Συνήθως τα πρωινά', UNREAD],
    ['Δευ-Παρ 9:00-14:00. Κλειστά το καλοκαίρι.', UNREAD],
    ['9:00-14:00', UNREAD],
  ],
  mk: [
    ['Од понеделник до петок, од 08:30 до 16:30 часот', 'Mo-Fr 08:30-16:30'],
    ['Пон-Пет 8-16 ч.', 'Mo-Fr 08:00-16:00'],
    ['Вторник и четврток 9-12 и 13-15', 'Tu,Th 09:00-12:00,13:00-15:00'],
    ['Секој работен ден од 8 до 15 часот', 'Mo-Fr 08:00-15:00'],
    ['Само со претходно закажување', '"by appointment"'],
    ['Пон-Пет 8-16, освен на државни празници', 'Mo-Fr 08:00-16:00; PH off'],
    ['Пон-Пет 8-16, пауза од 12 до 12:30', 'Mo-Fr 08:00-12:00,12:30-16:00'],
    ['Пон-Пет 8-16\nЗатворено: од 1 до 15 август', 'Mo-Fr 08:00-16:00; Aug 01-Aug 15 off'],
    ['Првата сабота во месецот 9-13', 'Sa[1] 09:00-13:00'],
    ['Обично наутро', UNREAD],
    ['Пон-Пет 8-16. Затворено во лето.', UNREAD],
    ['Од 8 до 16 часот', UNREAD],
  ],
  ar: [
    ['من الأحد إلى الخميس من ٨ ص إلى ٣ م', 'Mo-Th,Su 08:00-15:00'],
    ['الأحد - الخميس: ٠٨:٣٠ - ١٤:٣٠', 'Mo-Th,Su 08:30-14:30'],
    ['السبت والاثنين والأربعاء من الساعة 9 صباحاً حتى 2 ظهراً', 'Mo,We,Sa 09:00-14:00'],
    ['يومياً ما عدا الجمعة ٩-١٥', 'Mo-Th,Sa,Su 09:00-15:00'],
    ['بموعد مسبق فقط', '"by appointment"'],
    ['الاثنين - الجمعة 9:00-16:00، مغلق في العطل الرسمية', 'Mo-Fr 09:00-16:00; PH off'],
    ['الاثنين - الجمعة 9:00-16:00\nمغلق: من ١ إلى ١٥ أغسطس', 'Mo-Fr 09:00-16:00; Aug 01-Aug 15 off'],
    ['السبت الأول من كل شهر 10:00-13:00', 'Sa[1] 10:00-13:00'],
    ['قاعة المطالعة: الثلاثاء 9:00-13:00 أو بموعد', 'Tu 09:00-13:00 || "by appointment"'],
    ['الأحد - الخميس 8-15. في رمضان 9-13', UNREAD],
    ['عادة في الصباح', UNREAD],
    ['من ٩ ص إلى ٥ م', UNREAD],
  ],
};

function read(text: string, lang: string) {
  const reading = readHours(text, lang);
  return reading.outcome === 'read' ? reading.expression : reading.outcome;
}

describe.each(Object.entries(CASES))('prose in %s', (lang, cases) => {
  test.each(cases)('%s', (text, expected) => {
    expect(read(text, lang)).toBe(expected);
    if (expected !== UNREAD) expect(checkSchedule(expected)).toBeUndefined();
  });

  test('a wrong or missing language never gives other hours', () => {
    for (const [text, expected] of cases) {
      for (const other of ['und', 'en', 'es']) {
        expect([`${text} ${expected}`, `${text} ${UNREAD}`]).toContain(`${text} ${read(text, other)}`);
      }
    }
  });
});
