import {
  readFile,
  sourceOf,
  writeEag,
  writeInstitutionCsv,
  writeInstitutionGeoJson,
  writeInstitutionWorkbook,
} from '@metroon/formats';
import { Lexicon, Locales } from '@metroon/locales';
import { Gazetteer } from '@metroon/places';
import { buffer } from 'node:stream/consumers';
import { zipped } from '../../../libs/server/exchange/src/export/zip-stream';

/** The writers and the reader, with nothing stored between them. */
export function useFiles(directory) {
  const eag = (institution) => {
    const translate = directory.provider(Locales).translator('en');
    return writeEag(institution, {
      wording: { lang: 'en', say: (key, values) => translate({ key, values }) },
      agency: 'Council & <Registry>',
      history: { createdAt: '2026-01-02T03:04:05.000Z', revisedAt: '2026-02-03T04:05:06.000Z' },
      pageOf: (id) => `https://example.org/en/institutions/${id}`,
    });
  };
  const writers = {
    csv: (one) => writeInstitutionCsv([[one]]),
    xlsx: (one) => zipped(writeInstitutionWorkbook([[one]], 'institutions')),
    geojson: (one) => writeInstitutionGeoJson([[one]]),
    eag: (one) => [eag(one).xml],
  };
  return {
    write: (format, record) => buffer(writers[format]({ id: 'abcdefgh0123', record, types: [] })),
    read: (bytes) =>
      readFile(sourceOf(Buffer.from(bytes)), {
        lexicon: directory.provider(Lexicon),
        gazetteer: directory.provider(Gazetteer),
      }),
  };
}
