import { requiresAppointment } from './appointment';

it.each([
  'By appointment only',
  'no walk-ins, appointment required',
  'no entry without an appointment',
  'sur rendez-vous',
  'Κατόπιν ραντεβού',
  'со претходно закажување',
  'con cita previa',
  'su appuntamento',
  'nach Vereinbarung',
  'mediante marcação prévia',
  'بموعد مسبق',
  'op afspraak',
])('%s requires one', (comment) => {
  expect(requiresAppointment(comment)).toBe(true);
});

it.each([
  'no appointment needed',
  'appointment: not required',
  'with or without appointment',
  'appointment recommended',
  'sans rendez-vous',
  'le rendez-vous n’est pas nécessaire',
  'χωρίς ραντεβού',
  'без закажување',
  'no es necesaria cita previa',
  'senza appuntamento',
  'keine Anmeldung erforderlich',
  'sem marcação',
  'بدون موعد',
  'zonder afspraak',
  'ring the bell',
])('%s does not', (comment) => {
  expect(requiresAppointment(comment)).toBe(false);
});
