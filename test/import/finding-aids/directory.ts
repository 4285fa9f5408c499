import { useDirectory } from '../../support/directory';
import { HOLDERS } from '../../support/ead';

export const directory = useDirectory();
beforeEach(async () => {
  await directory.empty();
  await directory.import(HOLDERS);
});

export const load = async (content, options?) => (await directory.import(content, options)).descriptions;
export const addresses = async () =>
  Object.fromEntries((await directory.units()).map(({ id, title }) => [title.text, id]));
export const childrenOf = async (q) => directory.titles({ parent: (await directory.unit(q)).id });
