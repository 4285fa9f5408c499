import { deskPath } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'wouter';
import { callApi } from '../../desk/call-api';
import { Failure } from '../../desk/controls';
import { Form, type FormValues } from '../../desk/form';
import { useChange } from '../../desk/use-api';
import { usePage } from '../../page/page-context';
import { CodeField } from './code-field';

/** Asks for the code after an OpenID provider has approved the sign-in. */
export function ChallengeForm(): ReactElement {
  const { t } = useTranslation('desk');
  const { lang } = usePage();
  const answer = useChange(({ code = '' }: FormValues) =>
    callApi('POST /session/code', { body: { code } }).then(() => location.replace(deskPath(lang))),
  );
  return (
    <Form className="stack panel doorway" onSend={(values) => answer.mutate(values)}>
      <h1>{t('secondFactor.title')}</h1>
      <CodeField autoFocus />
      <Failure error={answer.error} />
      <button className="button primary" disabled={answer.isPending || answer.isSuccess}>
        {t('signIn.title')}
      </button>
      <p className="muted">
        <Link href="/">{t('secondFactor.startAgain')}</Link>
      </p>
    </Form>
  );
}
