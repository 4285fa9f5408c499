import { LinkService } from '@metroon/identity';
import { caller, signUp } from '../support/accounts';
import { until } from '../support/command';

const LIST =
  'identifier,culture,name,city,country,openingTimes\nGB-1,en,Port Archives,Hull,GB,Mon-Fri 9-5\nGB-2,en,The Archive of the Port,Hull,GB,\n,en,,York,GB,\n';

/** One address of each kind of page, after the language, with something to show on it. */
export async function everyPage(directory) {
  await directory.loadSample();
  const admin = await signUp(directory, 'admin');
  const post = async (path, body) => (await admin.call('POST', path, body)).body;
  const upload = await post('/desk/uploads?name=list.csv', Buffer.from(LIST));
  await post(`/desk/uploads/${upload.id}/run`, {});
  await until(async () => (await admin.call('GET', `/desk/uploads/${upload.id}`)).body.state === 'imported');
  const [port, twin] = await Promise.all(['GB-1', 'GB-2'].map(async (q) => (await directory.record(q)).id));
  const [holder, fonds, creator] = [
    await directory.record('General State Archives'),
    await directory.unit('Ministry of Finance'),
    await directory.creator('Ministry of Finance'),
  ].map(({ id }) => id);
  const { link } = await post('/accounts', {
    email: 'new@example.org',
    role: 'archivist',
    institutionIds: [port],
  });
  const source = await post('/desk/sources', {
    name: 'Port',
    url: `${directory.origin}/oai`,
    institutionId: port,
  });
  const confirmation = await directory
    .provider(LinkService)
    .issue({ query: directory.sql }, 'confirmation', port, 1);
  await caller(directory)('POST', '/suggestions', {
    type: 'missing',
    institution: 'Moor Archives',
    country: 'GB',
    city: 'York',
  });
  return {
    admin,
    ofVisitors: [
      ...[
        '/',
        '/?q=finance&tab=fonds',
        '/?tab=creators',
        '/?q=zzzzzz',
        '/about',
        '/statistics',
        '/nothing/here',
      ],
      ...[
        `/institutions/${holder}`,
        `/descriptions/${fonds}`,
        `/authorities/${creator}`,
        `/visit?items=${port},${fonds}`,
      ],
      ...[
        '/print/directory?country=GR',
        `/print/descriptions/${fonds}`,
        '/embed/map',
        `/embed/hours/${port}`,
      ],
      ...[
        '/desk',
        '/desk/reset',
        '/desk/suggest',
        link.replace(/.*\/desk/, '/desk'),
        `/desk/confirm/${confirmation}`,
      ],
    ],
    ofAccounts: [
      ...[
        '/',
        '/new/institution',
        `/records/institution/${port}`,
        `/records/description/${fonds}`,
        `/records/authority/${creator}`,
      ],
      ...[
        `/records/institution/${port}/history`,
        `/hours/${port}`,
        '/queue',
        '/rules',
        '/todo',
        '/import',
        `/import/${upload.id}`,
      ],
      ...['/sources', `/sources/${source.id}`, '/duplicates', `/duplicates/institution/${port}/${twin}`],
      ...['/statistics', '/settings', '/people', '/account'],
    ].map((path) => `/desk${path}`),
  };
}
