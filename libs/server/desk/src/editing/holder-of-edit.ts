import type { Description } from '@metroon/model';

/**
 * The holder of an edited unit. An inferred one stays inferred until a person confirms it or chooses another.
 * `formerHolder` is the unit from which it inherited its holder, if it is becoming a fonds of its own.
 */
export function holderOfEdit(
  { holderId, inferredHolder }: Record<string, unknown>,
  before: Description | undefined,
  formerHolder: Description | undefined,
): { holderId: unknown; inferredHolder: unknown } {
  if (holderId === undefined || holderId === null)
    return { holderId: formerHolder?.holderId, inferredHolder: formerHolder?.inferredHolder };
  if (before?.inferredHolder === undefined) return { holderId, inferredHolder: undefined };
  return {
    holderId,
    inferredHolder: holderId === before.holderId && (inferredHolder ?? before.inferredHolder),
  };
}
