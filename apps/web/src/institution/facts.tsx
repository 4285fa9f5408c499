import type { Text } from '@metroon/language';
import type { ProseKey } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LanguageNote, Prose, useShow } from './record-text';

/** A label with its values, in a `dl`. It is left out when there are none. */
export function Fact({ label, values }: { label: ReactNode; values: ReactNode[] }): ReactElement | null {
  const given = values.filter(Boolean);
  if (given.length === 0) return null;
  return (
    <div className="fact">
      <dt>{label}</dt>
      {given.map((value, index) => (
        <dd key={index}>{value}</dd>
      ))}
    </div>
  );
}

export function ProseFacts({
  of,
  keys,
}: {
  of: Partial<Record<ProseKey, Text>>;
  keys: ProseKey[];
}): ReactElement {
  const { t } = useTranslation('standards');
  const show = useShow();
  return (
    <>
      {keys.map((key) => {
        const text = of[key] && show(of[key]);
        const label = text && (
          <>
            {t(`isdiah.${key}`)}
            <LanguageNote text={text} />
          </>
        );
        return <Fact key={key} label={label} values={[text && <Prose text={text} />]} />;
      })}
    </>
  );
}
