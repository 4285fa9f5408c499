import type { Site } from '@metroon/model';
import type { ReactElement } from 'react';
import { Joined } from '../page/shown';
import { RecordText, useShow } from './record-text';

/** Countries that write the postal code after the town. */
const CODE_LAST = new Set(['US', 'CA', 'GB', 'IE', 'AU', 'NZ', 'IN', 'ZA', 'EG', 'SG']);

interface Props {
  site: Site;
  country: string | undefined;
  countryName: string | undefined;
}

export function Address({ site, country = '', countryName }: Props): ReactElement {
  const show = useShow();
  const { street, postalCode, city } = site;
  const town = [postalCode && <bdi dir="ltr">{postalCode}</bdi>, city && <RecordText text={city} />].filter(
    Boolean,
  );
  const regions = [site.district, site.region].flatMap((text) =>
    text && show(text).text !== (city && show(city).text) ? [<RecordText text={text} />] : [],
  );
  // An address imported from a single cell already includes its town, which must not be repeated.
  const isWhole =
    street &&
    city &&
    show(street)
      .text.split(',')
      .slice(1)
      .some((part) => part.includes(show(city).text));
  const lines = [
    street && <RecordText text={street} />,
    town.length > 0 && !isWhole && (
      <bdi>
        <Joined by=" " parts={CODE_LAST.has(country) ? town.toReversed() : town} />
      </bdi>
    ),
    (street ?? city ?? regions[0]) && (regions[0] ?? countryName) && (
      <Joined parts={[...regions, countryName]} />
    ),
  ];
  return <address>{lines.map((line, index) => line && <div key={index}>{line}</div>)}</address>;
}
