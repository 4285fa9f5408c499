import type { RecordLine, SaveResult, Visibility } from '@metroon/model';

/** Whether a record is hidden for a reason that its `state` does not tell. */
export function isHidden(visibility: Visibility | undefined): boolean {
  return visibility === 'internal' || visibility === 'hiddenAbove' || visibility === 'unnamed';
}

/** The key of a record's label, in the `editor` catalogue. */
export function stateKey({ state, visibility }: RecordLine): string {
  return `states.${visibility === 'public' ? state : visibility}`;
}

/** The key of the message after a save. It says "published" only of what the public sees. */
export function outcomeKey({ outcome, visibility }: SaveResult): string {
  return outcome === 'published' && visibility !== 'public' ? 'outcomes.hidden' : `outcomes.${outcome}`;
}
