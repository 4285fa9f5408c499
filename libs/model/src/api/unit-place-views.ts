import { z } from 'zod';
import type { CodesAbove } from '../description/reference-code';
import type { Institution } from '../institution/institution';
import type { Exposure } from './desk-views';

const id = z.string().max(40).optional();

export const movePreviewQuerySchema = z.object({
  parent: id.meta({
    description: 'The new parent. Absent if the unit only changes places with its siblings.',
  }),
});
export const referenceBasisQuerySchema = z.object({
  unit: id.meta({ description: 'A stored unit.' }),
  parent: id.meta({ description: 'The parent of a new unit.' }),
  holder: id.meta({ description: 'The holder that the unit itself names.' }),
});

export type MovePreviewQuery = z.infer<typeof movePreviewQuerySchema>;
export type ReferenceBasisQuery = z.infer<typeof referenceBasisQuerySchema>;

export interface MovePreview {
  currentVersion: number;
  /** Null if nothing hidden becomes public. */
  exposure: Exposure | null;
}

/** All that a unit's reference is made of, apart from its own code. */
export interface ReferenceBasis {
  above?: CodesAbove;
  holder?: Pick<Institution, 'country' | 'identifier' | 'identifierScheme'>;
  /** The holder is only presumed, so its code is no part of the reference. */
  inferredHolder?: true;
}
