import { originalOf, type Text } from '@metroon/language';
import { distinct, type Identifier } from '@metroon/model';
import { findCountry } from '@metroon/places';
import type { HolderHint } from '../../../reading';
import { lineOf, nameOf } from '../../../xml/xml-text';
import { findAll, named, type XmlElement } from '../../../xml/xml-tree';
import { marksOf } from '../marks';
import { identifierOf, NAMES, numberOf } from './ead-names';
import { isLiteral, readLine, type UnitContext } from './ead-texts';

/** What templates leave where a code should be. */
const NO_CODE = /^(your.*|x+|0+|n\/?a|none|unknown|todo|[a-z]{2}-?)$/i;

/** A holder just as another directory has it. */
interface ExportedHolder extends HolderHint {
  exported: { identifier: Identifier; heading: Text };
}

export const exportedHolder = (hint: HolderHint | undefined): ExportedHolder['exported'] | undefined =>
  (hint as Partial<ExportedHolder> | undefined)?.exported;

export function usableCodes(codes: (string | undefined)[]): string[] {
  return distinct(
    codes.filter((code): code is string => !!code && !NO_CODE.test(code)),
    String,
  );
}

/** What a `did` says of its holder. */
export function readHolder(did: XmlElement | undefined, context: UnitContext): HolderHint | ExportedHolder {
  const [repository] = named(did, 'repository');
  const [body] = findAll(repository, ...NAMES);
  const marks = marksOf(repository);
  const name =
    (body && nameOf(body)) ||
    lineOf(repository, ['address', 'addressline', 'extref', 'extptr']) ||
    lineOf(repository, ['address', 'addressline']);
  // The codes on a literal `unitid` only repeat the nearest `repository`.
  const ids = named(did, 'unitid')
    .filter((id) => !isLiteral(id, context))
    .map(({ attributes }) => attributes);
  const countries = [marks.get('country'), ...ids.map(({ countrycode }) => countrycode)];
  const hint = {
    codes: usableCodes([...ids.map(({ repositorycode }) => repositorycode), body && numberOf(body)]),
    address: findAll(repository, 'addressline')
      .map((line) => lineOf(line))
      .filter((line) => line && !/@|www\.|https?:|^(t[eé]l|fax|phone)|^[+(\d][\d ().-]{8,}$/i.test(line)),
    name: name.replace(/[.,;]$/, '') || undefined,
    country: countries.map((code = '') => (code.length === 2 ? findCountry(code) : undefined)).find(Boolean),
    ...(marks.has('inferred') && { inferred: true as const }),
  };
  const identifier = body && identifierOf(numberOf(body), marks.get('scheme'));
  const heading = body && context.hasPermanentId ? readLine([body], context.lang) : undefined;
  if (!identifier || !heading) return hint;
  return {
    ...hint,
    codes: [identifier.value],
    name: originalOf(heading).text,
    exported: { identifier, heading },
  };
}
