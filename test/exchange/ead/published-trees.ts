/** Every published unit in the order of its tree, with what it is linked to and without any id. */
export async function publishedTrees(sql) {
  const authorities = await sql(`SELECT id, record->>'identifier' AS identifier FROM published_authority`);
  const identifiers = new Map(authorities.map(({ id, identifier }) => [id, identifier]));
  const rows = await sql(
    `WITH RECURSIVE tree (id, top, path) AS (
       SELECT id, md5((record - 'rootId' - 'creators')::text), ARRAY[]::integer[] FROM published_description WHERE parent_id IS NULL
       UNION ALL SELECT unit.id, top, path || rank FROM published_description unit JOIN tree ON parent_id = tree.id
     )
     SELECT path, unit.record - 'rootId' - 'parentId' AS record, local_code, holder.record AS holder
     FROM tree JOIN published_description unit USING (id) LEFT JOIN published_institution holder ON holder.id = holder_id
     ORDER BY top, path`,
  );
  return rows.map(({ path, record, local_code, holder }) => ({
    path,
    localCode: local_code,
    record: {
      ...record,
      creators: record.creators.map((creator) => ({ ...creator, authorityId: undefined })),
    },
    authorities: record.creators.map(({ authorityId }) => identifiers.get(authorityId)),
    holder: holder && {
      identifier: holder.identifier,
      scheme: holder.identifierScheme,
      country: holder.country,
      name: holder.authorisedNames[0].name.texts[holder.authorisedNames[0].name.original],
    },
  }));
}
