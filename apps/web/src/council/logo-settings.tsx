import { LARGEST_LOGO_KB } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, callApi } from '../desk/call-api';
import { Failure, InputField } from '../desk/controls';
import { useChange } from '../desk/use-api';

export function LogoSettings({ logo }: { logo: string | null }): ReactElement {
  const { t } = useTranslation('council');
  const rule = t('errors.logo', { size: LARGEST_LOGO_KB });
  const change = useChange(async (file: File | null) => {
    if (!file) return callApi('DELETE /site/logo');
    if (file.size > LARGEST_LOGO_KB * 1024) throw new ApiError(413, rule);
    const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
    return callApi('PUT /site/logo', { body: { content: btoa(bytes.join('')) } });
  });
  return (
    <>
      <InputField
        label={t('site.chooseLogo')}
        help={rule}
        type="file"
        accept="image/png,image/jpeg,image/webp"
        onChange={({ target }) => {
          if (target.files?.[0]) change.mutate(target.files[0]);
          target.value = '';
        }}
      />
      <Failure error={change.error} />
      {logo && (
        <p className="save-line">
          <img className="site-logo" src={logo} alt={t('site.logo')} />
          <button type="button" className="button" onClick={() => change.mutate(null)}>
            {t('site.removeLogo')}
          </button>
        </p>
      )}
    </>
  );
}
