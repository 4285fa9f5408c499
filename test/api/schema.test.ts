import { DataSource } from 'typeorm';
import { useDirectory } from '../support/directory';

const directory = useDirectory();

/** The tables that have no entity, because only bulk writes, triggers and tuned reads use them. */
const KEPT_IN_SQL = [
  ...['institution', 'description', 'authority', 'record_key'],
  ...['published_description', 'published_authority', 'institution_index', 'search_entry'],
  ...['item', 'touched_item', 'creator_holder'],
  ...['roster', 'desk_line'],
  ...['duplicate_candidate', 'duplicate_block', 'likely_pair'],
  'migrations',
];

const COLUMNS = `
  SELECT relname AS table, attname AS name, format_type(atttypid, atttypmod) AS type, NOT attnotnull AS nullable,
         atthasdef OR attidentity <> '' AS "hasDefault",
         EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'p' AND attnum = ANY (conkey)) AS primary
  FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
  WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND attnum > 0 AND NOT attisdropped`;

/** By table, and then by column name. */
async function migratedTables() {
  const tables = {};
  for (const { table, name, ...column } of await directory.sql(COLUMNS)) {
    tables[table] = { ...tables[table], [name]: column };
  }
  return tables;
}

/** In the same form. */
function declaredTables() {
  const { driver, entityMetadatas } = directory.provider(DataSource);
  const describeColumn = (column) => ({
    type: driver.normalizeType(column) + (column.isArray ? '[]' : ''),
    nullable: column.isNullable,
    hasDefault: column.default !== undefined || column.isGenerated,
    primary: column.isPrimary,
  });
  return Object.fromEntries(
    entityMetadatas.map(({ tableName, columns }) => [
      tableName,
      Object.fromEntries(columns.map((column) => [column.databaseName, describeColumn(column)])),
    ]),
  );
}

describe('the entities and the migrated schema', () => {
  it('agree on columns, types, nullability, defaults and primary keys', async () => {
    const migrated = await migratedTables();
    const declared = declaredTables();
    expect(declared).toEqual(
      Object.fromEntries(Object.keys(declared).map((table) => [table, migrated[table]])),
    );
  });

  it('leave no table without either an entity or a place among those kept in SQL', async () => {
    const known = [...Object.keys(declaredTables()), ...KEPT_IN_SQL];
    expect(known.sort()).toEqual(Object.keys(await migratedTables()).sort());
  });

  it('load no secret and no file unless a query asks for it', () => {
    const hidden = directory
      .provider(DataSource)
      .entityMetadatas.flatMap(({ tableName, columns }) =>
        columns.filter(({ isSelect }) => !isSelect).map(({ databaseName }) => `${tableName}.${databaseName}`),
      );
    expect(hidden).toEqual(
      expect.arrayContaining([
        'account.password_hash',
        'credential.digest',
        'harvest_source.api_key',
        'site.logo',
        'upload.content',
      ]),
    );
  });
});
