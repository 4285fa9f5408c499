import { isText } from '@metroon/language';
import { authoritySchema, descriptionSchema, institutionSchema } from '@metroon/model';
import { publicAuthority, publicDescription } from '@metroon/store';
import { publicInstitution } from '../../libs/server/store/src/privacy/public-institution';
import { filled } from '../safety/every-field';

const isGroup = (value) => typeof value === 'object' && !isText(value);

/** The dotted paths of the outermost fields that `shown` lacks. */
function hiddenIn(record, shown, path = []) {
  if (shown === undefined) return record === undefined ? [] : [path.join('.')];
  if (!isGroup(record)) return [];
  return Object.entries(record).flatMap(([key, value]) => hiddenIn(value, shown[key], [...path, key]));
}

/** Gives every group in a record a field that no list knows. */
function withNewField(value) {
  if (Array.isArray(value)) return value.map(withNewField);
  if (!isGroup(value)) return value;
  const fields = Object.entries(value).map(([key, content]) => [key, withNewField(content)]);
  return { ...Object.fromEntries(fields), addedLater: 'secret' };
}

const institution = (record) => publicInstitution(record, () => undefined);

describe.each([
  ['an institution', institutionSchema, institution, ['unmapped']],
  [
    'a unit',
    descriptionSchema,
    publicDescription,
    ['position', 'holderId', 'keptReference', 'internal', 'internalIn', 'source', 'unmapped'],
  ],
  ['a creator', authoritySchema, publicAuthority, ['unmapped']],
])('%s', (_kind, schema, filter, privateFields) => {
  // A new field fails here until it is either on its allow list or among these private ones.
  it('shows every field but the private ones', () => {
    const record = filled(schema);
    expect(hiddenIn(record, filter(record))).toEqual(privateFields);
  });

  it('hides a field that nobody has listed, at any depth', () => {
    expect(filter(withNewField(filled(schema)))).toEqual(filter(filled(schema)));
  });
});

it("shows of a person's site only its town and how to arrange a visit", () => {
  const [site] = institution(withNewField(filled(institutionSchema, { holderKind: 'person' }))).sites;
  for (const field of ['name', 'street', 'postalCode', 'position', 'directions', 'buildings', 'addedLater'])
    expect(site[field]).toBeUndefined();
  expect(site).toMatchObject({ kind: 'visiting', country: 'GB', minimumAge: 1 });
});
