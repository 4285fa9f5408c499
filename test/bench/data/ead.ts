import { unitsOf, type Fonds, type Unit } from './holdings.ts';

const element = (name: string, text: string | undefined, attributes = ''): string =>
  text ? `<${name}${attributes}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${name}>` : '';

function described({ code, title, years, extent, scope }: Unit, more = ''): string {
  const lines = [
    element('unitid', code),
    element('unittitle', title),
    years && element('unitdate', [...new Set(years)].join('-'), ` normal="${years.join('/')}"`),
    extent && `<physdesc>${element('extent', extent)}</physdesc>`,
    more,
  ];
  const content = scope ? `  <scopecontent>${element('p', scope)}</scopecontent>\n` : '';
  return `  <did>\n    ${lines.filter(Boolean).join('\n    ')}\n  </did>\n${content}`;
}

function opening({ code, holder, creator }: Fonds, top: Unit): string {
  const kind = { Person: 'persname', 'Corporate body': 'corpname', Family: 'famname' };
  const name =
    creator && element(kind[creator.entityType], creator.name, ` authfilenumber="${creator.identifier}"`);
  const repository = `<repository>${element('corpname', holder.name)}</repository>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
<eadheader>
  <eadid countrycode="${holder.town.country}" mainagencycode="${holder.identifier}">${code}</eadid>
  <filedesc><titlestmt>${element('titleproper', top.title)}</titlestmt></filedesc>
  <profiledesc><langusage><language langcode="${holder.language.code}"/></langusage></profiledesc>
</eadheader>
<archdesc level="fonds">
${described(top, repository + (name ? `<origination>${name}</origination>` : ''))}<dsc>
`;
}

/** EAD 2002, piece by piece. It ends early once it has `maxBytes`. */
export function* eadOf(seed: number, fonds: Fonds, maxBytes = Infinity): Generator<string> {
  let open = 0;
  let bytes = 0;
  for (const unit of unitsOf(seed, fonds)) {
    const piece = unit.depth
      ? `${'</c>\n'.repeat(open - unit.depth + 1)}<c level="${unit.level}">\n${described(unit)}`
      : opening(fonds, unit);
    open = unit.depth;
    yield piece;
    if ((bytes += Buffer.byteLength(piece)) >= maxBytes) break;
  }
  yield `${'</c>\n'.repeat(open)}</dsc>\n</archdesc>\n</ead>\n`;
}
