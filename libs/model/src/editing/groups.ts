export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const keysOf = (...groups: object[]): string[] => [...new Set(groups.flatMap(Object.keys))];
