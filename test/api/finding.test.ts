import { useDirectory } from '../support/directory';
import { caseInstitutions, missedCases } from '../support/finding';

describe('finding an institution across languages and scripts', () => {
  const directory = useDirectory();
  beforeAll(() => directory.importPaths(caseInstitutions));

  it('puts the right one first in every case', async () => {
    expect(await missedCases(directory)).toEqual([]);
  });
});
