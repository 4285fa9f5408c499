import { z } from 'zod';
import { countryCodeSchema, languageTagSchema } from '../text-schema';
import type { Delivery } from './job-views';
import type { Link } from './links';

export const ROLES = ['admin', 'registrar', 'archivist'] as const;
export const SHORTEST_PASSWORD = 10;

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email }));
const nameSchema = z.string().trim().min(1).max(200);
const passwordSchema = z.string().max(1000);

/** A registrar has countries or regions, an archivist institutions, and an admin neither. */
export const grantSchema = z.object({
  role: z.enum(ROLES),
  countries: z.array(countryCodeSchema).max(300).default([]),
  regions: z
    .array(z.string().regex(/^[A-Z]{2}-./))
    .max(300)
    .default([])
    .meta({ description: 'Values of the `region` facet.' }),
  institutionIds: z.array(z.string()).max(300).default([]),
});
export const invitationSchema = grantSchema.extend({
  email: emailSchema,
  lang: languageTagSchema.optional(),
});
export const accountChangeSchema = grantSchema.extend({ active: z.boolean() });
export const profileSchema = z.object({ name: nameSchema, lang: languageTagSchema });
export const signInSchema = z.object({
  email: z.string().trim().toLowerCase().max(254),
  password: passwordSchema,
});
export const passwordChangeSchema = z.object({ current: passwordSchema, password: passwordSchema });
export const resetRequestSchema = z.object({ email: emailSchema });
export const tokenRequestSchema = z.object({ label: nameSchema });
/** `email` is needed only by the link that creates the first admin. */
export const acceptanceSchema = z.object({
  password: passwordSchema,
  name: nameSchema.optional(),
  email: emailSchema.optional(),
});

export type Role = (typeof ROLES)[number];
export type Grant = z.infer<typeof grantSchema>;
export type Invitation = z.infer<typeof invitationSchema>;
export type AccountChange = z.infer<typeof accountChangeSchema>;
export type Profile = z.infer<typeof profileSchema>;
export type PasswordChange = z.infer<typeof passwordChangeSchema>;
export type SignIn = z.infer<typeof signInSchema>;
export type Acceptance = z.infer<typeof acceptanceSchema>;

export interface Account extends Grant {
  id: string;
  email: string;
  name: string | null;
  lang: string;
  active: boolean;
  /** False until the invitation is taken up. */
  accepted: boolean;
}

export interface AccountView extends Account {
  institutions: Link[];
  /** Those of its institutions that are no longer in the directory, if there are any. */
  removedInstitutions?: Link[];
  /** In the list of accounts: the latest mail about this account, such as its invitation. */
  mail?: Delivery;
}

/** What someone who is about to invite an address may know of the account that it already has. */
export interface ExistingAccount extends Pick<Account, 'active' | 'accepted'> {
  /** Only those that the reader oversees. */
  institutions: Link[];
  /** False if the invitation would be refused, because of the account's role or its other institutions. */
  mayInvite: boolean;
}

export interface Session {
  account: AccountView | null;
  /** What the operator has set up. */
  offers: Record<'oidc' | 'mail' | 'geocoder', boolean>;
}

/** `link` is null when it went by mail. Otherwise whoever asked passes it on. */
export interface IssuedLink {
  account: AccountView;
  link: string | null;
}

export interface LinkView {
  purpose: 'setup' | 'invitation' | 'reset';
  email: string | null;
  name: string | null;
}

export interface TokenView {
  id: string;
  label: string;
  createdAt: string;
  /** Given once, when the token is made. */
  secret?: string;
}

export interface ItemList<Item> {
  total: number;
  items: Item[];
  next: string | null;
}

export function ranksAtLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) <= ROLES.indexOf(least);
}

/** The author of a revision whose account was erased. */
export const ERASED_AUTHOR = 'erased';
