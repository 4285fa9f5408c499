import { text } from '../access/world';

/** A new bare name, as a unit's `creators` lists it. */
export async function makeName(person, name, maintainerId?) {
  const { body } = await person.call('POST', '/desk/creator-names', { name: text(name), maintainerId });
  return { name: text(name), authorityId: body.id };
}

/** The public outputs that give a record's id, and whether harvesters are told that it was deleted. */
export async function tracesOf(directory, plural, id, word) {
  const paths = {
    address: `/api/v1/${plural}/${id}`,
    list: `/api/v1/${plural}`,
    search: `/api/v1/${plural}?q=${word}`,
    suggestions: `/api/v1/suggest?q=${word}`,
    sitemap: '/sitemap.xml',
  };
  const found = [];
  for (const [output, path] of Object.entries(paths)) {
    const response = await directory.fetch(path);
    if (response.ok && (await response.text()).includes(id)) found.push(output);
  }
  const format = plural === 'authorities' ? 'eac2010' : 'csv';
  if ((await directory.fetch(`/api/v1/${plural}/${id}/export?format=${format}`)).ok) found.push('export');
  const headers = (await directory.text('/oai?verb=ListIdentifiers&metadataPrefix=oai_dc')).split('<header');
  const header = headers.find((one) => one.split('</identifier>')[0].includes(id));
  if (header) found.push(header.includes('status="deleted"') ? 'deleted' : 'oai');
  return found;
}

export const EVERYWHERE = ['address', 'list', 'search', 'suggestions', 'sitemap', 'export', 'oai'];
