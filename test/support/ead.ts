const element = (name, content, attributes = '') =>
  content === undefined ? '' : `<${name}${attributes}>${content}</${name}>`;

/** A component. `did` and `more` are further XML. */
export function c({ title, code, date, did = '', more = '', attributes = '', tag = 'c' }, ...children) {
  const identity = element('unittitle', title) + element('unitid', code) + element('unitdate', date) + did;
  return `<${tag} ${attributes}><did>${identity}</did>${more}${tag === 'archdesc' ? element('dsc', children.join('\n')) : children.join('\n')}</${tag}>`;
}

export function ead(
  {
    id = 'aid-0001',
    agency = 'GB-1',
    lang = 'eng',
    title = 'Harbour papers',
    attributes = 'level="fonds"',
    ...top
  } = {},
  ...children
) {
  return `<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink"><eadheader>
<eadid ${agency ? `mainagencycode="${agency}"` : ''}>${id}</eadid><filedesc><titlestmt><titleproper>Guide</titleproper></titlestmt></filedesc>
<profiledesc><langusage><language langcode="${lang}"/></langusage></profiledesc></eadheader>
${c({ title, attributes, ...top, tag: 'archdesc' }, ...children)}</ead>`;
}

export const creator = (name, number?) =>
  `<origination><persname ${number ? `authfilenumber="${number}"` : ''}>${name}</persname></origination>`;

export function eac({
  id,
  name,
  type = 'person',
  agency = 'GB-1',
  lang = 'eng',
  identity = '',
  description = '',
  relations = '',
}) {
  return `<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink"><control><recordId>${id}</recordId>
<maintenanceAgency><agencyCode>${agency}</agencyCode></maintenanceAgency><languageDeclaration><language languageCode="${lang}"/></languageDeclaration></control>
<cpfDescription><identity><entityType>${type}</entityType><nameEntry><part>${name}</part></nameEntry>${identity}</identity>
<description>${description}</description><relations>${relations}</relations></cpfDescription></eac-cpf>`;
}

export const relation = (type, name, href?, more = '') =>
  `<cpfRelation cpfRelationType="${type}" ${href ? `xlink:href="${href}"` : ''}><relationEntry>${name}</relationEntry>${more}</cpfRelation>`;

export const HOLDERS =
  'identifier,culture,name,city,country\nGB-1,en,Port Archives,Hull,GB\nGB-2,en,Moor Archives,York,GB\n';
