import { textIn } from '@metroon/language';
import { linearMetres } from './linear-metres';

it.each([
  ['en', '12.5 linear metres (80 boxes)', 12.5],
  ['en', '1,200 m', 1200],
  ['en', '10 Linear Feet', 3.048],
  ['en', '.5 linear feet', 0.1524],
  ['fr', '14 cartons, 3,50 ml', 3.5],
  ['fr', '1 250 mètres linéaires', 1250],
  ['de', '1.200,5 lfd. m', 1200.5],
  ['de', '0.125 lfm', 0.125],
  ['es', '1.200 metros lineales', 1200],
  ['el', '4 τρέχοντα μέτρα', 4],
])('reads %s "%s"', (lang, text, metres) => {
  expect(linearMetres(textIn(lang, text))).toBeCloseTo(metres, 4);
});

it.each([
  '3 boxes',
  '12 maps',
  '2 cubic metres',
  '4 m3',
  '4 m²',
  '1 map, 2 x 3 m',
  '3 mètres cubes',
  '20 MB',
])('finds no length in "%s"', (text) => expect(linearMetres(textIn('en', text))).toBeUndefined());
