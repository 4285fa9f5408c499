import { ERASED_AUTHOR, type Account } from '@metroon/model';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';

/** Every statement can use `me.id` and `me.email`. */
const ME = 'WITH me AS (SELECT $1::text AS id, $2::text AS email)';
/** A claim or a correction that was sent before there was an account has only the address. */
const SENT_BY_ME = `(account_id = me.id OR sender->>'email' = me.email)`;

const PARTS = {
  credentials: `SELECT kind, label, created_at AS "createdAt", expires_at AS "expiresAt"
    FROM credential, me WHERE account_id = me.id ORDER BY created_at`,
  drafts: 'SELECT record_id AS "recordId", content FROM draft, me WHERE account_id = me.id ORDER BY 1',
  submissions: `SELECT type, state, kind, record_id AS "recordId", sender, message, comment, created_at AS "createdAt",
      CASE WHEN account_id = me.id THEN edit END AS edit
    FROM proposal, me WHERE ${SENT_BY_ME} ORDER BY created_at`,
  decisions: `SELECT type, state, kind, record_id AS "recordId", comment FROM proposal, me WHERE decided_by = me.email ORDER BY created_at`,
  revisions: `SELECT record_kind AS kind, record_id AS "recordId", version, action, split_part(source, ':', 1) AS way, created_at AS "createdAt"
    FROM revision, me WHERE author = me.email ORDER BY created_at, 2, 3`,
  mails: `SELECT queued_at AS "queuedAt", sent_at AS "sentAt" FROM delivery, me WHERE recipient = me.email ORDER BY 1`,
  uploads:
    'SELECT name, state, created_at AS "createdAt" FROM upload, me WHERE account_id = me.id ORDER BY created_at',
  harvestSources:
    'SELECT settings, removed FROM harvest_source, me WHERE account_id = me.id ORDER BY harvest_source.id',
};

const without = (list: string, path: string): string =>
  `coalesce(jsonb_path_query_array(effects->'${list}', '$[*] ? (!exists(${path} ? (@ == $id || @ == $email)))', to_jsonb(me)), '[]')`;

const ERASURE = [
  `UPDATE revision SET author = CASE author WHEN me.email THEN '${ERASED_AUTHOR}' ELSE author END,
     source = CASE source WHEN 'review:' || me.email THEN 'review' ELSE source END
   FROM me WHERE author = me.email OR source = 'review:' || me.email`,
  `DELETE FROM proposal USING me WHERE state = 'open' AND ${SENT_BY_ME}`,
  `UPDATE proposal SET account_id = NULL, message = NULL, sender = sender || '{"name": null, "email": null}' FROM me WHERE ${SENT_BY_ME}`,
  `UPDATE proposal SET decided_by = '${ERASED_AUTHOR}' FROM me WHERE decided_by = me.email`,
  // A merge keeps copies of the drafts and proposals that it moved, for its undo.
  `UPDATE record_merge SET effects = effects || jsonb_build_object(
     'accounts', ${without('accounts', '@.id')}, 'swaps', ${without('swaps', '@.**')})
   FROM me WHERE strpos(effects::text, me.id) > 0 OR strpos(effects::text, me.email) > 0`,
  `DELETE FROM job USING me WHERE name = 'mail' AND payload->>'to' = me.email`,
  'DELETE FROM delivery USING me WHERE recipient = me.email',
  'DELETE FROM link USING me WHERE subject = me.id',
  ...['draft', 'upload', 'credential'].map(
    (table) => `DELETE FROM ${table} USING me WHERE account_id = me.id`,
  ),
  'DELETE FROM account USING me WHERE account.id = me.id',
];

export type PersonalData = { account: Account } & Record<keyof typeof PARTS, object[]>;

/** All that is kept about one person. A table that names an account must be listed here. */
@Injectable()
export class PersonalDataRepository {
  async get(manager: EntityManager, account: Account): Promise<PersonalData> {
    const parts: Record<string, object[]> = {};
    for (const [name, query] of Object.entries(PARTS))
      parts[name] = await manager.query(`${ME} ${query}`, [account.id, account.email]);
    return { account, ...parts } as PersonalData;
  }

  async isImporting(manager: EntityManager, { id }: Account): Promise<boolean> {
    const query = `SELECT FROM upload WHERE account_id = $1 AND state = 'importing'`;
    return (await manager.query<unknown[]>(query, [id])).length > 0;
  }

  async erase(manager: EntityManager, { id, email }: Account): Promise<void> {
    for (const statement of ERASURE) await manager.query(`${ME} ${statement}`, [id, email]);
  }
}
