import { stableJson, type Authority, type Editable, type Institution } from '@metroon/model';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useSession } from '../../desk/use-api';
import { usePage } from '../../page/page-context';
import { ConflictView } from '../draft/conflict-view';
import { faultsOf, pathInForm } from '../draft/faults';
import { tidy } from '../draft/tidy';
import { useEditing, type Subject } from '../draft/use-editing';
import { RefusalContext } from '../fields/fault-context';
import { CheckField } from '../fields/plain-fields';
import { useRefusal } from '../fields/use-refusal';
import { InstitutionRecords } from '../lists/institution-records';
import { UnitTree } from '../tree/unit-tree';
import { ElementForm } from './element-form';
import { FormContext } from '../fields/form-context';
import { InferredHolder } from './inferred-holder';
import { firstLanguages, LanguagePair } from './language-pair';
import { Meter } from './meter';
import { NameChangeForm } from './name-change-form';
import { Preview } from './preview';
import { PublishBar } from './publish-bar';

/**
 * The one editor of institutions, descriptions and creators. A new record takes its rights and its review
 * rule from its `owner`.
 */
export function RecordForm({ subject, owner }: { subject: Subject; owner?: Editable }): ReactElement {
  const { kind, stored } = subject;
  const { t } = useTranslation('editor');
  const { lang } = usePage();
  const account = useSession()?.account;
  const editing = useEditing(subject);
  const { record, change, conflicts, save } = editing;
  const [languages, setLanguages] = useState(() => firstLanguages(record, lang));
  const [isPreview, setPreview] = useState(false);
  const [choosesOriginals, setChoosesOriginals] = useState(false);
  const refusedField = save.error?.field?.split('.');
  const { form, ...check } = useRefusal(() => faultsOf(kind, record, subject.record));
  const { faults, count } = check.refusal;
  const refusal = { count, faults: refusedField ? [...faults, pathInForm(record, refusedField)] : faults };
  const rightsFrom = stored ?? owner;
  const holder = rightsFrom && [rightsFrom, ...rightsFrom.trail].find((line) => line.kind === 'institution');
  const setting = {
    languages,
    choosesOriginals,
    country: record.country as string | undefined,
    institution: kind === 'institution' ? (record as Partial<Institution>) : undefined,
    oversees: stored?.oversees ?? true,
    maintainerId: holder?.id ?? account?.institutionIds[0],
  };

  if (conflicts.length > 0)
    return (
      <ConflictView
        key={stableJson(conflicts)}
        kind={kind}
        conflicts={conflicts}
        conflictOf={editing.conflictOf}
        onSettle={editing.settle}
      />
    );
  return (
    <FormContext value={setting}>
      {isPreview && <Preview subject={subject} record={tidy(record)} />}
      <fieldset ref={form} className="record-form" hidden={isPreview} disabled={save.isPending}>
        <div className="parts">
          <LanguagePair languages={languages} onChange={setLanguages} />
          <Meter kind={kind} record={record} />
          <CheckField
            label={t('form.originals')}
            value={choosesOriginals}
            onChange={(checked) => setChoosesOriginals(checked === true)}
          />
        </div>
        {stored && 'inferredHolder' in stored.record && stored.record.inferredHolder && (
          <InferredHolder record={record} onChange={change} />
        )}
        {stored && kind === 'description' && <UnitTree unit={stored as Editable<'description'>} />}
        {stored && kind === 'authority' && (
          <NameChangeForm id={stored.id} record={record as Authority} onChange={change} />
        )}
        <RefusalContext value={refusal}>
          <ElementForm kind={kind} recordId={stored?.id} record={record} onChange={change} />
        </RefusalContext>
        {stored && kind === 'institution' && <InstitutionRecords id={stored.id} />}
      </fieldset>
      <PublishBar
        subject={subject}
        editing={editing}
        check={check}
        needsReview={rightsFrom?.needsReview ?? false}
        isPreview={isPreview}
        onPreview={setPreview}
      />
    </FormContext>
  );
}
