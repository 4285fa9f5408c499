import { ExportService } from '@metroon/exchange';
import { authoritySchema, CONTACT_KINDS, descriptionSchema, institutionSchema } from '@metroon/model';
import { nextRevision, RecordStore } from '@metroon/store';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { XmlDocument } from 'libxml2-wasm';
import { Parser } from 'n3';
import { caller, signUp, visitAs } from '../support/accounts';
import { sees, settled, useBrowser } from '../support/browser';
import { useDirectory } from '../support/directory';
import { exportAll } from '../support/exchange';
import { csv } from '../support/scratch';
import { useSmtp } from '../support/smtp';
import { filled, HOSTILE } from './every-field';

const smtp = useSmtp();
const directory = useDirectory({ env: smtp.env });
const visit = useBrowser(directory);
/** A part that no reader or writer changes, also as Markdown. */
const TAG = '<img src=x data-planted onerror=alert(1)>';
const TEXT = { original: 'en', texts: { en: HOSTILE } };
const ids = {};
let admin, upload, source;

async function done(person, ...call) {
  const { status, body } = await person.call(...call);
  expect([call[1], status < 300 || body]).toEqual([call[1], true]);
  return body;
}

beforeAll(async () => {
  admin = await signUp(directory, 'admin');
  const absent =
    'institutionId mergedInto timeZone closuresFromProse copyingHours exhibitionHours parentId internal internalIn fault';
  const chosen = {
    ...Object.fromEntries(absent.split(' ').map((key) => [key, undefined])),
    openingHours: `Mo-Su 09:00-17:00 "${TAG}"`,
    contacts: CONTACT_KINDS.map((kind) => ({
      kind,
      value: kind === 'website' ? 'https://example.org/"><img/data-planted>' : HOSTILE,
      label: TEXT,
      public: true,
    })),
  };
  const create = async (kind, schema, more) =>
    (ids[kind] = (
      await done(admin, 'POST', `/desk/records/${kind}`, { record: filled(schema, { ...chosen, ...more }) })
    ).id);
  // The desk refuses such an email address, but an import or an earlier release may have stored it.
  const contacts = chosen.contacts.filter(({ kind }) => kind !== 'email');
  await create('institution', institutionSchema, { types: [], contacts });
  const store = directory.provider(RecordStore);
  const stored = await store.get('institution', ids.institution);
  for (const owner of [...stored.record.sites, ...stored.record.contactPersons])
    owner.contacts = chosen.contacts;
  const changes = { kind: 'institution', revisions: [nextRevision(stored, 'publish')] };
  await store.transaction((manager) => store.save(manager, changes, { author: 'test', source: 'test' }));
  await create('authority', authoritySchema, {});
  const links = { holderId: ids.institution, authorityId: ids.authority };
  const fonds = await create('description', descriptionSchema, links);
  await create('description', descriptionSchema, { ...links, parentId: fonds });
  ids.description = fonds;

  await done(admin, 'PUT', '/site', {
    name: { original: 'en', texts: { en: `</title>${TAG}` } },
    about: TEXT,
    languages: ['en', 'ar'],
  });
  await done(admin, 'PUT', '/profile', { name: HOSTILE, lang: 'en' });
  await done(admin, 'POST', '/tokens', { label: HOSTILE });
  source = await done(admin, 'POST', '/desk/sources', { name: TAG, url: `${directory.origin}/oai` });
  const rows = [
    ['name', HOSTILE, 'types', 'country'],
    [`${HOSTILE} 2`, HOSTILE, HOSTILE, 'GB'],
    ['', HOSTILE, '', HOSTILE],
  ];
  upload = await done(
    admin,
    'POST',
    `/desk/uploads?name=${encodeURIComponent(HOSTILE)}`,
    Buffer.from(csv(rows)),
  );
  await done(admin, 'POST', `/desk/uploads/${upload.id}/run`, { lang: 'en' });
});

const suggest = () =>
  done({ call: caller(directory) }, 'POST', '/suggestions', {
    type: 'correction',
    kind: 'institution',
    recordId: ids.institution,
    name: HOSTILE,
    email: 'visitor@example.org',
    message: HOSTILE,
  });

it('in mail', async () => {
  await suggest();
  const [{ id }] = (await done(admin, 'GET', '/desk/proposals')).items;
  await done(admin, 'POST', `/desk/proposals/${id}/decision`, {
    approve: false,
    comment: `${HOSTILE}\r\nBcc: other@example.org`,
  });
  for (const { subject, text, html, headers } of [
    await smtp.mailTo(admin.email),
    await smtp.mailTo('visitor@example.org'),
  ])
    expect([subject.includes(HOSTILE), text.includes(HOSTILE), html, headers.has('bcc')]).toEqual([
      true,
      true,
      false,
      false,
    ]);
});

it('in the database, and in a query', async () => {
  expect((await directory.get(`/api/v1/institutions/${ids.institution}`)).history).toEqual(TEXT);
  for (const name of ['q', 'country', 'region', 'type', 'service', 'level', 'creator', 'cursor'])
    for (const list of ['institutions', 'descriptions', 'authorities', 'suggest', 'map'])
      expect([
        list,
        name,
        (await directory.fetch(`/api/v1/${list}?${name}=${encodeURIComponent(HOSTILE)}`)).status,
      ]).not.toContain(500);
  expect(await directory.names({ q: HOSTILE })).toContain(HOSTILE);
});

/** What a page must not have: an element made of the text, or a link that runs it. */
const planted = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('*')]
      .filter(
        (one) =>
          one.hasAttribute('data-planted') ||
          (one.href && !/^(https?|mailto|tel|geo|webcal|blob|data:image\/svg\+xml)[:,]/.test(one.href)),
      )
      .map(({ outerHTML }) => outerHTML),
  );

it('in every page, suggestion and popup', async () => {
  await suggest();
  const q = `q=${encodeURIComponent(HOSTILE)}`;
  const records = Object.entries(ids).flatMap(([kind, id]) => [
    `/${kind.replace(/y$/, 'ie')}s/${id}`,
    `/desk/records/${kind}/${id}`,
    `/desk/records/${kind}/${id}/history`,
  ]);
  const page = await visitAs(visit, admin, '/en/');
  await page.locator('input[name=q]').fill('planted');
  await page
    .getByRole('listbox')
    .getByText(/data-planted/)
    .first()
    .waitFor();
  expect(await planted(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.locator('.map .pin').first().click();
  await page.getByRole('dialog').getByText(HOSTILE).first().waitFor();
  expect(await planted(page)).toEqual([]);
  for (const path of [
    ...['institutions', 'fonds', 'creators'].map((tab) => `/?tab=${tab}&${q}`),
    ...records,
    ...['/about', '/statistics', `/visit?items=${ids.institution},${ids.description}`],
    ...['/print/directory', `/print/descriptions/${ids.description}`, `/embed/hours/${ids.institution}`],
    ...['', '/queue', '/people', '/account', '/todo', '/statistics', `/hours/${ids.institution}`].map(
      (rest) => `/desk${rest}`,
    ),
    ...['/import', `/import/${upload.id}`, `/sources/${source.id}`].map((rest) => `/desk${rest}`),
  ]) {
    await page.goto(`${directory.origin}/en${path}`);
    await settled(page);
    await page.evaluate(() =>
      document.querySelectorAll('main details').forEach((fold) => (fold.open = true)),
    );
    await settled(page);
    const shown = await page.evaluate(() => {
      for (const data of document.querySelectorAll('script[type$=json]')) JSON.parse(data.textContent);
      return document.querySelector('main').textContent;
    });
    expect([path, await planted(page), shown.includes(TAG)]).toEqual([path, [], true]);
  }
  await page.goto(`${directory.origin}/reconcile/preview/${ids.institution}`);
  await sees(page, HOSTILE);
  expect(await planted(page)).toEqual([]);
});

function xmlText(bytes) {
  const document = XmlDocument.fromBuffer(bytes);
  try {
    expect(document.find('//*[local-name() = "img" or local-name() = "f"]')).toEqual([]);
    return document.root.content;
  } finally {
    document.dispose();
  }
}

function csvText(bytes) {
  const cells = parse(bytes, { bom: true, relax_column_count: true }).flat();
  expect(cells.filter((cell) => /^\s*[=+@]|^-\D/.test(cell))).toEqual([]);
  return cells.join();
}

const jsonText = (bytes) => JSON.stringify(JSON.parse(bytes));
/** By a file's ending: its text, as a program that knows the format reads it. */
const READERS = {
  xml: xmlText,
  csv: csvText,
  geojson: jsonText,
  jsonld: jsonText,
  ttl: (bytes) =>
    new Parser()
      .parse(bytes.toString())
      .map(({ object }) => object.value)
      .join(),
  xlsx: (bytes) => Object.values(unzipSync(bytes)).map(xmlText).join(),
};

it('in every export and download', async () => {
  const bytesAt = async (path) =>
    Buffer.from(await (await directory.fetch(path, { cookie: admin.cookie })).arrayBuffer());
  const texts = {};
  for (const { name } of directory.provider(ExportService).formats()) {
    const files = Object.entries((await exportAll(directory, name)).files);
    expect(files.map(([file]) => file).join()).toMatch(/^[\w.,-]+$/);
    texts[name] = files.map(([file, bytes]) => READERS[file.split('.').at(-1)](bytes)).join();
  }
  for (const prefix of ['oai_dc', 'oai_ead', 'ead3', 'eac_cpf', 'eag'])
    texts[`oai ${prefix}`] = xmlText(await bytesAt(`/oai?verb=ListRecords&metadataPrefix=${prefix}`));
  for (const path of ['/desk/statistics.csv', `/desk/uploads/${upload.id}/problems.csv`])
    texts[path] = csvText(await bytesAt(`/api/v1${path}`));
  for (const file of ['contact.vcf', 'hours.ics'])
    texts[file] = String(await bytesAt(`/api/v1/institutions/${ids.institution}/${file}`)).replaceAll(
      '\r\n ',
      '',
    );
  expect(Object.keys(texts).filter((name) => !texts[name].includes(TAG))).toEqual([]);
});

it.each(['javascript:alert(1)', ' JaVaScRiPt:alert(1)', 'data:text/html,x', '//example.org'])(
  'refuses %j as a link',
  async (url) => {
    const records = {
      institution: {
        authorisedNames: [{ name: TEXT }],
        sites: [{ kind: 'visiting', contacts: [], bookingUrl: url }],
      },
      description: { title: TEXT, onlineCopies: [{ url }] },
      authority: { authorisedNames: [{ name: TEXT }], resources: [{ name: TEXT, url }] },
    };
    for (const [kind, record] of Object.entries(records))
      expect((await admin.call('POST', `/desk/records/${kind}`, { record })).body.field).toMatch(/url$/i);
  },
);

it('gives every answer a policy that runs nothing from elsewhere, and nothing inline', async () => {
  for (const path of [
    '/en/',
    '/en/desk',
    '/en/nothing',
    '/en/embed/map',
    '/api/docs',
    '/api/v1/institutions',
    '/oai',
    '/sitemap.xml',
  ]) {
    const policy = (await directory.fetch(path)).headers.get('content-security-policy');
    expect([path, /^default-src '(self|none)';/.test(policy), /script-src|unsafe-eval/.test(policy)]).toEqual(
      [path, true, false],
    );
  }
});
