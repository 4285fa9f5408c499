import { valuesOf } from '@metroon/language';
import type { Contact } from '@metroon/model';
import type { ReactElement } from 'react';
import { RecordText } from './record-text';

const withoutScheme = (address: string): string => address.replace(/^https?:\/\/|\/$/gi, '');

/** A number or address, then its note. With `href` it is a link, and a web address is shortened. */
export function ContactValue({
  contact: { value, label },
  href,
}: {
  contact: Contact;
  href?: string;
}): ReactElement {
  const shown = <bdi dir="ltr">{href ? withoutScheme(value) : value}</bdi>;
  const addsSomething = valuesOf(label).some((note) => withoutScheme(note) !== withoutScheme(value));
  return (
    <span>
      {href ? <a href={href}>{shown}</a> : shown}
      {label && addsSomething && (
        <>
          {' '}
          <span className="muted">
            (<RecordText text={label} />)
          </span>
        </>
      )}
    </span>
  );
}
