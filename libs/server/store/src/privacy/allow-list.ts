type ItemOf<Value> = NonNullable<Value> extends readonly (infer Item)[] ? Item : NonNullable<Value>;

/** The fields that the public may see. `true` allows a whole value; a list of its own filters a group, or each group in an array. */
export type AllowList<Group> = { [Field in keyof Group]?: true | AllowList<ItemOf<Group[Field]>> };

interface AnyAllowList {
  [field: string]: true | AnyAllowList | undefined;
}

/** Allows the whole values of some fields. */
export function whole<Field extends string>(...fields: Field[]): Record<Field, true> {
  return Object.fromEntries(fields.map((field) => [field, true])) as Record<Field, true>;
}

function filter(value: unknown, list: AnyAllowList): unknown {
  if (Array.isArray(value)) return value.map((item) => filter(item, list));
  if (typeof value !== 'object' || value === null) return value;
  const allowed: Record<string, unknown> = {};
  for (const [field, content] of Object.entries(value)) {
    const rule = Object.hasOwn(list, field) ? list[field] : undefined;
    if (rule) allowed[field] = rule === true ? content : filter(content, rule);
  }
  return allowed;
}

/** A copy with only the listed fields, so that a new field is private until someone lists it. */
export function onlyAllowed<Group extends object>(group: Group, list: AllowList<Group>): Group {
  return filter(group, list as AnyAllowList) as Group;
}
