import { EAG_NAMESPACE, EAG_SCHEMA, writeEag } from '@metroon/formats';
import { remembering, showText } from '@metroon/language';
import { DEFAULT_LANGUAGE, Locales } from '@metroon/locales';
import { headingOf, institutionPath, type Message } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { ExportJob, XmlDocument } from '../export-format';
import { XmlFormat } from '../xml-format';
import { ExportedInstitutions } from './exported-institutions';

@Injectable()
export class EagFormat extends XmlFormat {
  readonly name = 'eag';
  readonly kinds = ['institution'] as const;
  readonly namespace = EAG_NAMESPACE;
  readonly schema = EAG_SCHEMA;

  constructor(
    private readonly institutions: ExportedInstitutions,
    private readonly locales: Locales,
  ) {
    super();
  }

  async *documents(job: ExportJob, ids: string[]): AsyncGenerator<XmlDocument> {
    const { agency, origin } = job;
    // The document's own words are in the language of the record, if the interface has it.
    const wordingFor = remembering((tag) => {
      const lang = this.locales.closest([tag, job.lang]) ?? DEFAULT_LANGUAGE;
      const translate = this.locales.translator(lang);
      const fixed = remembering((key) => translate({ key }));
      return {
        lang,
        say: (key: string, values?: Message['values']) => (values ? translate({ key, values }) : fixed(key)),
      };
    });
    for await (const batch of this.institutions.batches(ids)) {
      for (const institution of batch) {
        const { id, record, history } = institution;
        const wording = wordingFor(headingOf(record).original);
        const pageOf = (other: string): string | undefined =>
          origin && origin + institutionPath(wording.lang, other);
        const { xml, placeholders } = writeEag(institution, { wording, agency, history, pageOf });
        if (placeholders.length > 0) {
          const label = `${record.identifier} ${showText(headingOf(record), job.lang).text}`;
          job.note({
            kind: 'institution',
            id,
            label,
            key: 'eag:placeholders',
            values: { elements: placeholders.join(', ') },
          });
        }
        yield { id, identifier: record.identifier, root: [xml] };
      }
    }
  }
}
