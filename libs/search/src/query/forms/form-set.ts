import type { Closeness, Forms } from '../query';

/** Forms being gathered. A word that is found twice keeps its greater closeness. */
export class FormSet extends Map<number, Closeness> {
  note(id: number | undefined, closeness: Closeness): void {
    if (id !== undefined && closeness > (this.get(id) ?? 0)) this.set(id, closeness);
  }

  /** Takes other forms, none as closer than `closest`. */
  noteAll(forms: Forms, closest: Closeness): this {
    forms.forEach((closeness, id) => this.note(id, closeness < closest ? closeness : closest));
    return this;
  }
}

export function formsAtLeast(forms: Forms, least: Closeness): number[] {
  const ids: number[] = [];
  forms.forEach((closeness, id) => closeness >= least && ids.push(id));
  return ids;
}
