import { caller, signUp } from '../support/accounts';
import { csv } from '../support/scratch';

export const text = (value, lang = 'en') => ({ original: lang, texts: { [lang]: value } });

/** A French archive with a fonds and a creator, a neighbour, a German archive, and people in and out of its scope. */
export async function makeWorld(directory) {
  await directory.empty();
  await directory.import(
    csv([
      ['identifier', 'name', 'culture', 'country', 'city', 'region', 'openingHours'],
      ['FR-1', 'Harbour Archive', 'en', 'FR', 'Brest', 'Bretagne', 'Mo-Su 09:00-17:00'],
      ['FR-2', 'Valley Archive', 'en', 'FR', 'Lyon', 'Rhône', ''],
      ['DE-1', 'Forest Archive', 'en', 'DE', 'Freiburg im Breisgau', '', ''],
    ]),
  );
  const [institutionId, neighbourId, foreignId] = await Promise.all(
    ['Harbour', 'Valley', 'Forest'].map(async (name) => (await directory.record(name)).id),
  );
  const people = {
    visitor: { call: caller(directory) },
    admin: await signUp(directory, 'admin'),
    registrar: await signUp(directory, 'registrar', { countries: ['FR'] }),
    foreignRegistrar: await signUp(directory, 'registrar', { countries: ['DE'] }),
    archivist: await signUp(directory, 'archivist', { institutionIds: [institutionId] }),
    neighbour: await signUp(directory, 'archivist', { institutionIds: [neighbourId] }),
  };
  const world = {
    ...people,
    people,
    directory,
    institutionId,
    neighbourId,
    foreignId,
    create: async (kind, record, maintainerId = institutionId) =>
      (await people.admin.call('POST', `/desk/records/${kind}`, { record, maintainerId })).body.id,
    latest: async (kind, id) => (await people.admin.call('GET', `/desk/records/${kind}/${id}`)).body,
    /** Saves the latest version of a record as `change` leaves it. */
    async edit(person, kind, id, change) {
      const { record, version } = await world.latest(kind, id);
      change(record);
      return person.call('PUT', `/desk/records/${kind}/${id}`, { record, version });
    },
  };
  const descriptionId = await world.create('description', { title: text('Dues'), holderId: institutionId });
  const authorityId = await world.create('authority', { authorisedNames: [{ name: text('Pilots') }] });
  return Object.assign(world, { descriptionId, authorityId });
}
