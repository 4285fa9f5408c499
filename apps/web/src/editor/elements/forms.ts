import type { RecordKind } from '@metroon/model';
import { AUTHORITY_FORM } from './authority-form';
import { DESCRIPTION_FORM } from './description-form';
import type { FormElement } from './form-layout';
import { INSTITUTION_FORM } from './institution-form';

export const FORMS: Record<RecordKind, FormElement[]> = {
  institution: INSTITUTION_FORM,
  description: DESCRIPTION_FORM,
  authority: AUTHORITY_FORM,
};
