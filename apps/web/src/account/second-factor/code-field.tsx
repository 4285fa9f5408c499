import type { ComponentProps, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { InputField } from '../../desk/controls';

/** For a code from the authenticator app or a recovery code. */
export function CodeField(props: Partial<ComponentProps<typeof InputField>>): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <InputField
      label={t('secondFactor.code')}
      help={t('secondFactor.codeHelp')}
      name="code"
      dir="ltr"
      autoComplete="one-time-code"
      autoCapitalize="off"
      spellCheck={false}
      maxLength={100}
      required
      {...props}
    />
  );
}
