import { element, readOaiResponse } from '@metroon/formats';
import { Settings } from '@metroon/platform';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import 'reflect-metadata';
import { mayConnectTo } from '../../libs/server/intake/src/harvest/remote/addresses';
import { Downloader } from '../../libs/server/intake/src/harvest/remote/downloader';
import { awkwardLine } from '../support/exchange';
import { response, useServers } from './oai/sources';

const serve = useServers();
/** Every name leads to a server of this test. */
const NAMES = { 'first.test': '127.0.0.1', 'second.test': '127.0.0.2' };
const resolver = { resolve: async (host) => [{ address: NAMES[host], family: 4 }] };

async function get(url, env = {}) {
  const downloader = new Downloader(
    new Settings({ HARVEST_ALLOWED_NETWORKS: '127.0.0.1', ...env }),
    resolver,
  );
  return downloader
    .get(new URL(url), 'key', new AbortController().signal)
    .then(String, ({ key }) => key.replace('harvest:errors.', ''))
    .finally(() => downloader.onApplicationShutdown());
}

it('tells special addresses from public ones', () => {
  const special =
    `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 192.168.0.1 224.0.0.1 :: ::1 fe80::1 fd00::1
    ::ffff:10.0.0.1 ::ffff:7f00:1 ::7f00:1 ::8.8.8.8 64:ff9b::a00:1 2002:a00:1:: nonsense`.split(/\s+/);
  expect(special.filter((address) => mayConnectTo(address, []))).toEqual([]);
  expect(['9.9.9.9', '2a00:1::1'].map((address) => mayConnectTo(address, []))).toEqual([true, true]);
  expect(() => new Settings({ HARVEST_ALLOWED_NETWORKS: 'all' })).toThrow('HARVEST_ALLOWED_NETWORKS');
});

it('connects to a special address only if it is allowed, after a redirect too, and passes no key on', async () => {
  const inner = await serve(() => 'inner', '127.0.0.2');
  const targets = [
    inner.url,
    `http://second.test:${inner.port}/`,
    `http://[::ffff:127.0.0.2]:${inner.port}/`,
  ];
  const outer = await serve(({ to }, reply) => reply.writeHead(302, { location: targets[to] ?? '/' }).end());
  const via = (to) => `http://first.test:${outer.port}/?to=${to}`;
  expect(await get(via(0), { HARVEST_ALLOWED_NETWORKS: '' })).toBe('privateAddress');
  expect(outer.requests).toEqual([]);
  for (const url of [...targets, via(0), via(1), via(2)]) expect(await get(url)).toBe('privateAddress');
  expect(inner.requests).toEqual([]);
  expect(await get(via(1), { HARVEST_ALLOWED_NETWORKS: '127.0.0.0/30' })).toBe('inner');
  expect([outer.requests[0].key, inner.requests[0].key]).toEqual(['key', undefined]);
  expect(await get(via('itself'))).toBe('redirects');
});

it('limits the time and the unpacked size of a response', async () => {
  const slow = await serve((_, reply) => reply.write('<OAI-PMH>'));
  expect(await get(slow.url, { HARVEST_TIMEOUT_SECONDS: '0.1' })).toBe('timeout');
  const large = await serve((_, reply) =>
    reply.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(2 ** 21))),
  );
  expect(await get(large.url, { HARVEST_MAX_MEGABYTES: '1' })).toBe('tooLarge');
});

it('cuts a response into its records, and refuses one that is cut short', async () => {
  const property = fc.asyncProperty(fc.array(awkwardLine), awkwardLine, async (ids, token) => {
    const records = ids.map(
      (id) =>
        `<record><header>${element('identifier', {}, id).markup}</header><![CDATA[</record>]]><record /><record>&</record></record>`,
    );
    const xml = response(
      `<ListRecords><!-- <record> -->${records.join('')}${element('resumptionToken', {}, token).markup}</ListRecords>`,
    );
    expect(await readOaiResponse(Buffer.from(xml))).toMatchObject({
      token,
      records: ids.map((identifier, index) => ({ identifier, xml: records[index] })),
    });
    await expect(readOaiResponse(Buffer.from(xml.slice(0, -12)))).rejects.toThrow('malformedXml');
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});
