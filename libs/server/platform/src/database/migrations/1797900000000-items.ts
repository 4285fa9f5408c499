import type { MigrationInterface, QueryRunner } from 'typeorm';

const TABLES = `
  CREATE TABLE item (
    id text COLLATE "C" PRIMARY KEY,
    kind text NOT NULL,
    changed_at timestamptz NOT NULL,
    deleted boolean NOT NULL,
    sets text[] COLLATE "C" NOT NULL,
    citation text
  );
  CREATE INDEX ON item (changed_at, id);
  CREATE INDEX ON item (kind, changed_at, id);
  CREATE INDEX ON item (id) WHERE kind = 'institution';
  CREATE INDEX ON item USING gin (sets);

  CREATE TABLE touched_item (id text COLLATE "C" PRIMARY KEY);
  CREATE TABLE creator_holder (id text COLLATE "C", holder_id text COLLATE "C", PRIMARY KEY (id, holder_id));
  CREATE INDEX ON creator_holder (holder_id);`;

const creatorsOfUnits = (units: string): string =>
  `SELECT DISTINCT unnest(first_creator_ids), holder_id FROM ${units} WHERE holder_id IS NOT NULL`;
const maintainersOf = (creators: string): string =>
  `SELECT id, substr(scope, 8) FROM ${creators}, jsonb_array_elements_text(record->'scopes') scope WHERE scope LIKE 'holder:%'`;

/** Publishing deletes and inserts rows, and never updates them. The empty id calls for one stamping at the commit. */
const TOUCHING = `
  CREATE FUNCTION touch_records() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO touched_item SELECT unnest(ARRAY[id, '']) FROM changed ON CONFLICT DO NOTHING;
    IF TG_TABLE_NAME = 'published_authority' AND TG_OP = 'INSERT' THEN
      INSERT INTO creator_holder ${maintainersOf('changed')} ON CONFLICT DO NOTHING;
    END IF;
    RETURN NULL;
  END $$;
  CREATE FUNCTION touch_trees() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO touched_item SELECT DISTINCT unnest(ARRAY[root_id, '']) FROM changed ON CONFLICT DO NOTHING;
    IF TG_OP = 'INSERT' THEN
      WITH named AS (INSERT INTO creator_holder ${creatorsOfUnits('changed')} ON CONFLICT DO NOTHING RETURNING id)
      INSERT INTO touched_item SELECT id FROM named ON CONFLICT DO NOTHING;
    END IF;
    RETURN NULL;
  END $$;
  ${Object.entries({ institution: 'records', authority: 'records', description: 'trees' })
    .map(
      ([kind, touched]) => `
        CREATE TRIGGER touch_new AFTER INSERT ON published_${kind} REFERENCING NEW TABLE AS changed EXECUTE FUNCTION touch_${touched}();
        CREATE TRIGGER touch_old AFTER DELETE ON published_${kind} REFERENCING OLD TABLE AS changed EXECUTE FUNCTION touch_${touched}();`,
    )
    .join('')}`;

/**
 * Runs as a transaction commits, under the lock that `ItemRepository.getClock` waits for.
 * `citation` sums up what an institution's finding aids and creators say of it: they change when it does.
 */
const STAMPING = `
  CREATE FUNCTION stamp_items() RETURNS void LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
  DECLARE stamp timestamptz; ids text[]; recited text[];
  BEGIN
    PERFORM pg_advisory_xact_lock(638766070);
    stamp := greatest(date_trunc('milliseconds', clock_timestamp()), (SELECT max(changed_at) FROM item) + interval '1 millisecond');
    WITH taken AS (DELETE FROM touched_item RETURNING id) SELECT array_agg(id) INTO ids FROM taken;

    WITH shown AS MATERIALIZED (
      SELECT touched, (SELECT citation FROM item WHERE id = touched) AS cited, countries,
             (SELECT md5(concat(record->'identifier', record->'authorisedNames'->0, countries)) FROM published_institution WHERE id = touched) AS citation
      FROM unnest(ids) touched LEFT JOIN LATERAL (SELECT countries FROM institution_index WHERE id = touched LIMIT 1) listed ON true
    ), stamped AS (
      INSERT INTO item
      SELECT touched, 'institution', stamp, false, ARRAY(SELECT 'country:' || unnest(countries)) || ('institution:' || touched), citation
      FROM shown WHERE citation IS NOT NULL
      ON CONFLICT (id) DO UPDATE SET changed_at = stamp, deleted = false, sets = excluded.sets, citation = excluded.citation
    )
    SELECT array_agg(touched) INTO recited FROM shown WHERE citation IS DISTINCT FROM cited;

    INSERT INTO item
    SELECT touched, shown.kind, stamp, false, ARRAY(
      SELECT DISTINCT unnest(sets) FROM item holder WHERE id = ANY (holders) AND holder.kind || '' = 'institution' ORDER BY 1
    )
    FROM (
      SELECT unnest(ids) COLLATE "C"
      UNION SELECT id FROM published_description WHERE holder_id = ANY (recited) AND first_at_holder AND root_id = id
      UNION SELECT id FROM creator_holder WHERE holder_id = ANY (recited)
    ) reached (touched), LATERAL (
      SELECT 'description', ARRAY[holder_id] FROM published_description WHERE id = touched AND depth = 0
      UNION ALL SELECT 'authority', ARRAY(SELECT holder_id FROM creator_holder WHERE id = touched) FROM published_authority WHERE id = touched
      LIMIT 1
    ) shown (kind, holders)
    ON CONFLICT (id) DO UPDATE SET changed_at = stamp, deleted = false, sets = excluded.sets;

    UPDATE item SET changed_at = stamp, deleted = true, citation = NULL WHERE id = ANY (ids) AND NOT deleted AND changed_at <> stamp;
  END $$;
  CREATE FUNCTION stamp_at_commit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM stamp_items(); RETURN NULL; END $$;
  CREATE CONSTRAINT TRIGGER stamp AFTER INSERT ON touched_item INITIALLY DEFERRED
    FOR EACH ROW WHEN (NEW.id = '') EXECUTE FUNCTION stamp_at_commit();`;

const FILLING = `
  INSERT INTO item
  SELECT id, kind, date_trunc('milliseconds', changed_at), true, CASE kind
    WHEN 'institution' THEN ARRAY(SELECT 'country:' || json_array_elements_text(facts->'country')) || ('institution:' || id) ELSE '{}' END
  FROM search_entry WHERE withdrawn AND (kind <> 'description' OR facts->>'root' = id);
  INSERT INTO creator_holder ${creatorsOfUnits('published_description')} UNION ${maintainersOf('published_authority')};
  INSERT INTO touched_item SELECT id FROM published_institution UNION SELECT id FROM published_authority
    UNION SELECT root_id FROM published_description;
  SELECT stamp_items();
  UPDATE item SET sets = holder.sets FROM search_entry entry JOIN item holder ON holder.id = entry.facts->>'holder'
  WHERE item.deleted AND entry.id = item.id;`;

/** What OAI-PMH and the feed of changes list: a row for each institution, creator and finding aid that is or was published. */
export class Items1797900000000 implements MigrationInterface {
  readonly name = 'Items1797900000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TABLES + TOUCHING + STAMPING + FILLING);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION touch_records, touch_trees, stamp_at_commit, stamp_items CASCADE;
      DROP TABLE creator_holder, touched_item, item;
    `);
  }
}
