import { useDirectory } from '../support/directory';
import { exportAll } from '../support/exchange';

const directory = useDirectory();

/** Our own table keeps its records apart, whatever they share. */
async function twoWithOneIdentifier() {
  await directory.import(
    'identifier,culture,name,city,country\nBE-1,fr,Archives du port,Liège,BE\nBE-2,nl,Havenarchief,Gent,BE\n',
  );
  const [table] = Object.values((await exportAll(directory, 'csv')).files);
  await directory.empty();
  await directory.import(String(table).replace('BE-2', 'BE-1'));
}

it.each(['jsonld', 'atom-csv'])(
  '%s keeps apart two institutions that share an identifier',
  async (format) => {
    await directory.empty();
    await twoWithOneIdentifier();
    const { path } = await exportAll(directory, format, { kinds: ['institution'] });
    await directory.empty();
    const load = async () => (await directory.importPaths([path])).map(({ institutions }) => institutions);
    expect(await load()).toMatchObject([{ created: 2 }]);
    expect(await load()).toMatchObject([{ created: 0, updated: 0, unchanged: 2 }]);
  },
);
