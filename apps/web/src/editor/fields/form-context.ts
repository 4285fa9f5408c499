import type { Institution } from '@metroon/model';
import { createContext, use } from 'react';

export interface FormSetting {
  /** The one or two languages that stand side by side. */
  languages: string[];
  /** Each text offers a choice of its original language. */
  choosesOriginals: boolean;
  country: string | undefined;
  /** The record on the form, if it is an institution. */
  institution?: Partial<Institution>;
  oversees: boolean;
  /** The institution that maintains any creator made from this form. */
  maintainerId: string | undefined;
}

export const FormContext = createContext<FormSetting | null>(null);

export function useForm(): FormSetting {
  const setting = use(FormContext);
  if (!setting) throw new Error('A field was rendered outside a form');
  return setting;
}
