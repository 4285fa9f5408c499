import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { callApi } from '../../desk/call-api';
import { Failure, Loaded } from '../../desk/controls';
import { Form } from '../../desk/form';
import { useApi, useChange } from '../../desk/use-api';

/** An admin's switch that requires a second factor of every account. */
export function RequirementForm(): ReactElement {
  const { t } = useTranslation('desk');
  const status = useApi('GET /profile/second-factor');
  const save = useChange((required: boolean) =>
    callApi('PUT /second-factor-requirement', { body: { required } }),
  );
  return (
    <Loaded query={status}>
      {({ required }) => (
        <Form
          className="stack panel"
          onSend={(values) => save.mutate('required' in values)}
          onChange={save.reset}
        >
          <h2>{t('secondFactor.title')}</h2>
          <label className="tick">
            <input key={String(required)} type="checkbox" name="required" defaultChecked={required} />
            {t('secondFactor.require')}
          </label>
          <p className="muted">{t('secondFactor.requireHelp')}</p>
          <Failure error={save.error} />
          <p className="actions centred">
            <button className="button" disabled={save.isPending}>
              {t('secondFactor.apply')}
            </button>
            <span role="status">{save.isSuccess && t('common.saved')}</span>
          </p>
        </Form>
      )}
    </Loaded>
  );
}
