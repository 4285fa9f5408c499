import type { ShownText } from '@metroon/language';
import { z } from 'zod';
import type { Authority } from '../authority/authority';
import type { Description } from '../description/description';
import type { Draft } from '../editing/draft';
import type { FieldChange } from '../editing/field-changes';
import type { Institution } from '../institution/institution';
import { countryCodeSchema, textSchema } from '../text-schema';
import { emailSchema, type ExistingAccount } from './account-views';
import { draftReferenceSchema, draftSchema } from './draft-views';
import type { NewDraftQuery } from './draft-views';
import type { Delivery } from './job-views';

export const RECORD_KINDS = ['institution', 'description', 'authority'] as const;

export interface RecordContent {
  institution: Institution;
  description: Description;
  authority: Authority;
}

export type RecordKind = (typeof RECORD_KINDS)[number];
/** `changed`: the public sees an earlier version. */
export type RecordState = 'published' | 'changed' | 'draft' | 'removed';
/**
 * Whether the public sees a record, or else why not. A unit may be `published` and yet hidden: it is `internal`, or
 * lies below a level that is not public (`hiddenAbove`). `unnamed` is a bare name that no public unit names.
 */
export type Visibility = 'public' | 'internal' | 'hiddenAbove' | 'unnamed' | 'draft' | 'removed';

const content = z.looseObject({});
const remark = z.string().trim().max(5000);

export const recordAddressSchema = z.object({ kind: z.enum(RECORD_KINDS), id: z.string().max(40) });
export const recordListQuerySchema = z.object({
  q: z.string().max(200).optional().meta({ description: 'Finds units at every level.' }),
  institution: z.string().optional().meta({ description: 'Its fonds, or the creators that it maintains.' }),
  parent: z.string().optional().meta({ description: 'The children of a unit, in their order.' }),
  fonds: z.string().optional().meta({ description: 'Also the lower levels of this top-level unit.' }),
  removed: z.stringbool().optional(),
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.coerce.number().int().min(0).default(0),
});
export const recordSaveSchema = z.object({
  record: content,
  version: z
    .number()
    .int()
    .optional()
    .meta({ description: 'The version that was edited. Absent for a new record.' }),
  makePublic: z.boolean().optional().meta({
    description:
      'Lets a hidden unit become public by being moved. Without it, such a unit is marked internal.',
  }),
  maintainerId: z
    .string()
    .optional()
    .meta({ description: 'For a new creator: the institution that maintains it.' }),
  replaces: z.array(z.string()).optional().meta({
    description:
      'Your waiting changes that this one takes the place of. If others wait too, the answer is 412.',
  }),
  fromDraft: draftReferenceSchema.extend({ id: draftSchema.shape.id }).optional().meta({
    description: 'The draft that this publishes. It is deleted, unless another has taken its place.',
  }),
});
export const creatorNameSchema = z.object({
  name: textSchema,
  maintainerId: recordSaveSchema.shape.maintainerId,
});
export const versionSchema = z.object({
  version: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1),
});
export const queueQuerySchema = z.object({
  state: z.enum(['open', 'closed']).default('open'),
  record: z.string().max(40).optional().meta({ description: 'Only your own submissions for this record.' }),
  limit: z.coerce.number().int().min(1).max(500).default(500),
  cursor: z.coerce.number().int().min(0).default(0),
});
export const decisionSchema = z.object({ approve: z.boolean(), comment: remark.optional() });
export const reviewRuleSchema = z.object({
  scope: z.enum(['country', 'institution']),
  value: z.string().max(40).meta({ description: "A country's code or an institution's id." }),
  review: z.boolean().nullable().meta({ description: 'Null removes the rule.' }),
});

const sender = { name: z.string().trim().max(200).optional(), email: emailSchema.optional() };
export const suggestionSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('correction'),
    kind: z.enum(RECORD_KINDS),
    recordId: z.string(),
    message: remark.min(1),
    ...sender,
  }),
  z.object({
    type: z.literal('claim'),
    recordId: z.string(),
    message: remark.min(1),
    ...sender,
    email: emailSchema,
  }),
  z.object({
    type: z.literal('missing'),
    institution: z.string().trim().min(1).max(500),
    country: countryCodeSchema,
    city: z.string().trim().max(200).optional(),
    website: z
      .url({ protocol: /^https?$/ })
      .max(500)
      .optional(),
    message: remark.optional(),
    ...sender,
  }),
]);

export type RecordAddress = z.infer<typeof recordAddressSchema>;
export type RecordListQuery = z.infer<typeof recordListQuerySchema>;
export type RecordSave = z.infer<typeof recordSaveSchema>;
export type CreatorName = z.infer<typeof creatorNameSchema>;
export type QueueQuery = z.infer<typeof queueQuerySchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type ReviewRule = z.infer<typeof reviewRuleSchema>;
export type Suggestion = z.infer<typeof suggestionSchema>;

export interface RecordLine {
  kind: RecordKind;
  id: string;
  version: number;
  name: ShownText;
  identifier: string | null;
  state: RecordState;
  visibility: Visibility;
  /** Its public page, which exists only while `visibility` is `public`. */
  url: string;
  /** Only for a unit of description. */
  position?: number;
  childCount?: number;
  /** For a unit that was searched for or removed: its holder, then the levels above it. */
  trail?: RecordLine[];
}

/** One of a person's drafts. It has the `id` of a stored record, or else the `place` where a new one was begun. */
export interface DraftLine {
  kind: RecordKind;
  id?: string;
  place?: NewDraftQuery;
  /** Null while nothing names it. */
  name: ShownText | null;
  isRemoved: boolean;
  trail: RecordLine[];
}

/** What is hidden now and would be public after a change. */
export interface Exposure {
  /** The record itself. */
  record: boolean;
  unitsBelow: number;
  /** The content of a draft, in a record that is public already. */
  draft: boolean;
  contacts: string[];
  persons: ShownText[];
  addresses: ShownText[];
  /** Creators and holders that are known only from these units. */
  names: ShownText[];
}

/** The latest version of a record, with all that is private in it. */
export interface Editable<Kind extends RecordKind = RecordKind> extends RecordLine {
  record: RecordContent[Kind];
  /** The name of the source that supplies it. */
  harvestedFrom?: string;
  /** This person's changes go to the queue. */
  needsReview: boolean;
  /** Only a registrar may change an institution's identifiers and country, or remove it. */
  oversees: boolean;
  draft: Draft<RecordContent[Kind]> | null;
  /** The record with this person's changes that wait for review. A save that starts from it `replaces` these `ids`. */
  waiting: { ids: string[]; record: RecordContent[Kind] } | null;
  /** This person's latest submission, while it waits or once it is returned. */
  submission: Pick<ProposalView, 'id' | 'state' | 'comment'> | null;
  /** For a unit: its holder, then the levels above it. */
  trail: RecordLine[];
}

export interface SaveResult {
  id: string;
  version: number;
  /** `drafted`: a restore left the record as a draft. */
  outcome: 'published' | 'submitted' | 'removed' | 'unchanged' | 'drafted';
  /** Of the record as it now stands. Absent while the change waits for review. */
  visibility?: Visibility;
  url: string;
}

export interface HistoryEntry {
  version: number;
  action: 'draft' | 'publish' | 'withdraw' | 'remove';
  /** The unit was marked internal in this version, so publishing it showed nothing. */
  internal?: true;
  createdAt: string;
  author: string;
  source: string;
  changes: FieldChange[];
}

/** An item of the queue: an archivist's `change` or `removal`, or a visitor's suggestion. */
export interface ProposalView {
  id: string;
  type: 'change' | 'removal' | Suggestion['type'];
  state: 'open' | 'approved' | 'returned';
  kind: RecordKind;
  /** Null for a record that does not exist yet. */
  recordId: string | null;
  name: ShownText;
  sender: { name: string | null; email: string | null };
  message: string | null;
  changes: FieldChange[];
  /** For those who may decide: what approving it would make public. */
  exposure?: Exposure | null;
  comment: string | null;
  createdAt: string;
  mayDecide: boolean;
  /** For whoever may decide on a claim: the account that its address already has. */
  existingAccount?: ExistingAccount;
  /** For whoever oversees it: the mail that tells the sender of the decision. */
  mail?: Delivery;
  /** For its sender, a new record that was returned. A returned change becomes their draft instead. */
  returned?: RecordContent[RecordKind];
  /** For its sender, a new record that waits, with the id that it will have. */
  waiting?: { recordId: string; record: RecordContent[RecordKind] };
}

/** `link` is an approved claimant's invitation, where no mail can be sent. */
export interface DecisionResult {
  recordId: string | null;
  link: string | null;
}

export interface ReviewRuleView extends ReviewRule {
  name: ShownText;
}
