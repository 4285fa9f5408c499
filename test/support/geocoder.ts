import { once } from 'node:events';
import { createServer } from 'node:http';

const QUAY = {
  display_name: '1, Quay <b>Street</b>, Hull',
  lat: '53.7412',
  lon: '-0.3321',
  licence: 'Data © OpenStreetMap contributors, ODbL 1.0',
};

/** A stand-in for Nominatim on loopback. Pass its `env` to `useDirectory`. */
export function useGeocoder() {
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const words = url.searchParams.get('q');
    requests.push({ url, words, userAgent: request.headers['user-agent'], at: Date.now() });
    if (words === 'overloaded') response.writeHead(503).end('[]');
    else if (words === 'garbled') response.end('<html>');
    else response.end(JSON.stringify(/quay/i.test(words) ? [QUAY] : []));
  });
  beforeEach(() => void requests.splice(0));
  afterAll(() => void server.close());
  return {
    requests,
    async env() {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return { GEOCODER_URL: `http://127.0.0.1:${server.address().port}/nominatim/?key=k` };
    },
  };
}
