import type { Text } from '@metroon/language';
import type { DateSpan } from '@metroon/model';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LanguageNote, Prose, useShow } from './record-text';
import { RichProse } from './rich-prose';

/** Further values are folded away, because an authority record may list hundreds of names or relations. */
const VALUES_SHOWN = 10;

/** A label with its values, in a `dl`. It is left out when there are none. */
export function Fact({ label, values }: { label: ReactNode; values: ReactNode[] }): ReactElement | null {
  const { t } = useTranslation();
  const given = values.filter(Boolean);
  if (given.length === 0) return null;
  const folded = given.length > 1.5 * VALUES_SHOWN ? given.splice(VALUES_SHOWN) : [];
  return (
    <div className="fact">
      <dt>{label}</dt>
      {given.map((value, index) => (
        <dd key={index}>{value}</dd>
      ))}
      {folded.length > 0 && (
        <dd>
          <details>
            <summary className="muted">
              {t('results.more')} ({t('results.number', { number: folded.length })})
            </summary>
            {folded.map((value, index) => (
              <div key={index}>{value}</div>
            ))}
          </details>
        </dd>
      )}
    </div>
  );
}

interface ProseProps<Key extends string> {
  of: Partial<Record<NoInfer<Key>, Text>>;
  keys: Key[];
  /** Whose labels to use. The prose of an institution is plain, and that of the others is rich text. */
  standard?: 'isdiah' | 'isad' | 'isaar';
  /** Follows each label. */
  remark?: ReactNode;
}

export function ProseFacts<Key extends string>({
  of,
  keys,
  standard = 'isdiah',
  remark,
}: ProseProps<Key>): ReactElement {
  const { t } = useTranslation('standards');
  const show = useShow();
  const Paragraphs = standard === 'isdiah' ? Prose : RichProse;
  return (
    <>
      {keys.map((key) => {
        const text = of[key] && show(of[key]);
        const label = text && (
          <>
            {t(`${standard}.${key}`)}
            <LanguageNote text={text} /> {remark}
          </>
        );
        return <Fact key={key} label={label} values={[text && <Paragraphs text={text} />]} />;
      })}
    </>
  );
}

/** Facts under a heading. The caller says whether there are any. */
export function Section({
  title,
  shown = true,
  children,
}: {
  title: string;
  shown?: boolean;
  children: ReactNode;
}): ReactElement | null {
  return shown ? (
    <section>
      <h2>{title}</h2>
      <dl>{children}</dl>
    </section>
  ) : null;
}

export function Dates({ dates }: { dates: DateSpan | undefined }): ReactElement | null {
  return dates ? (
    <span className="muted">
      {' '}
      (<bdi>{dates.text}</bdi>)
    </span>
  ) : null;
}
