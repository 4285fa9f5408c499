import { codesBelow, quotedCodeOf, type CodesAbove } from '@metroon/model';
import type { MigrationInterface, QueryRunner } from 'typeorm';

interface PublishedCode {
  id: string;
  parentId: string | null;
  identifier: string | null;
  code: string | null;
}

/** Only an identifier of several parts can repeat the levels above it. */
const TREES = `SELECT DISTINCT root_id AS id FROM published_description
  WHERE depth > 0 AND record->>'identifier' ~ '[^0-9][0-9]'`;

const UNITS = `SELECT id, parent_id AS "parentId", record->>'identifier' AS identifier, local_code AS code
  FROM published_description WHERE root_id = $1 ORDER BY depth`;

/** An empty digest has the row written again with its tree, and an entry without words is made again at the next start. */
const CORRECTION = `
  WITH corrected AS (
    UPDATE published_description unit SET local_code = given.code, digest = ''
    FROM jsonb_to_recordset($1) AS given (id text, code text) WHERE unit.id = given.id RETURNING unit.id, root_id
  ), emptied AS (
    UPDATE search_entry SET words = NULL WHERE id IN (SELECT id FROM corrected)
  )
  INSERT INTO touched_item SELECT DISTINCT root_id FROM corrected ON CONFLICT DO NOTHING`;

/** `units` has each parent before its children. */
function corrections(units: PublishedCode[]): { id: string; code: string | undefined }[] {
  const passedOn = new Map<string | null, CodesAbove>();
  return units.flatMap(({ id, parentId, identifier, code: former }) => {
    const unit = { identifier: identifier ?? undefined };
    const above = passedOn.get(parentId);
    passedOn.set(id, codesBelow(unit, above));
    const code = quotedCodeOf(unit, above);
    return code === (former ?? undefined) ? [] : { id, code };
  });
}

/** Corrects the published codes that gave a level twice, such as `99 J/1/1/1` for file `1/1` of series `1`. */
export class ReferenceCodes1797933000000 implements MigrationInterface {
  readonly name = 'ReferenceCodes1797933000000';

  async up({ manager }: QueryRunner): Promise<void> {
    for (const { id } of await manager.query<{ id: string }[]>(TREES)) {
      const corrected = corrections(await manager.query<PublishedCode[]>(UNITS, [id]));
      if (corrected.length > 0) await manager.query(CORRECTION, [JSON.stringify(corrected)]);
    }
    // Harvesters are told of the finding aids that changed.
    await manager.query('SELECT stamp_items()');
  }

  /** The corrected codes stay, because the schema is unchanged. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
