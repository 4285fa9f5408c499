// Writes the gazetteer and the base map into the folder given as the argument.
import { mkdirSync, rmSync } from 'node:fs';
import { readGeoNames } from './geonames';
import { readOutlines } from './outlines';
import { writeGazetteer } from './write-gazetteer';
import { writeLabels } from './write-labels';
import { writeLand } from './write-land';

const directory = process.argv[2] ?? 'dist/places';
rmSync(directory, { recursive: true, force: true });
mkdirSync(directory, { recursive: true });

const towns = readGeoNames();
const outlines = readOutlines();
writeGazetteer(directory, towns);
writeLand(directory, outlines);
writeLabels(directory, towns, outlines);
