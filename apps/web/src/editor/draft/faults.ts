import {
  authoritySchema,
  descriptionSchema,
  enteredFaults,
  institutionSchema,
  isGroup,
  sameValue,
  type FieldPath,
  type Notice,
  type RecordKind,
  type Site,
} from '@metroon/model';
import { isPlannable } from '../../desk/calendar-dates';
import { isBlank, tidy, type Content } from './tidy';
import { unfinishedHoursOf } from './unfinished-hours';

/** The server fills in what is left out here. */
const SCHEMAS = {
  institution: institutionSchema.partial({ identifier: true }),
  description: descriptionSchema.partial({ rootId: true, position: true }),
  authority: authoritySchema.partial({ identifier: true }),
};

/** Turns a path in the record that is sent into one in the form, whose lists may have blank items too. */
export function pathInForm(value: unknown, [step, ...rest]: FieldPath): FieldPath {
  if (step === undefined) return [];
  if (!Array.isArray(value)) return [step, ...pathInForm(isGroup(value) ? value[step] : undefined, rest)];
  const index = [...value.keys()].filter((one) => !isBlank(value[one]))[Number(step)] ?? Number(step);
  return [index, ...pathInForm(value[index], rest)];
}

const noticesOf = ({ sites = [] }: Content): Notice[][] =>
  (sites as Site[]).map(({ notices = [] }) => notices);

/** A notice's year such as 0020 is valid, but was not meant. */
function halfTypedYears(record: Content, before: Content): FieldPath[] {
  const stored = noticesOf(before).flat();
  return noticesOf(record).flatMap((notices, site) =>
    notices.flatMap((notice, index) =>
      (['from', 'to'] as const)
        .filter(
          (key) =>
            notice[key] && !isPlannable(notice[key]) && !stored.some((one) => one[key] === notice[key]),
        )
        .map((key) => ['sites', site, 'notices', index, key]),
    ),
  );
}

/** A closure needs no reason, but any other notice without a text tells visitors nothing. */
function emptyNotices(record: Content, before: Content): FieldPath[] {
  const stored = noticesOf(before).flat();
  const isEmpty = (notice: Notice): boolean =>
    !notice.closed && !notice.text && !stored.some((one) => sameValue(one, notice));
  return noticesOf(record).flatMap((notices, site) =>
    notices.flatMap((notice, index) => (isEmpty(notice) ? [['sites', site, 'notices', index, 'text']] : [])),
  );
}

/** The fields of the form that keep it from being published. `before` is the record that it started from. */
export function faultsOf(kind: RecordKind, record: Content, before: Content): FieldPath[] {
  const sent = tidy(record);
  const invalid = SCHEMAS[kind].safeParse(sent).error?.issues.map(({ path }) => path as FieldPath) ?? [];
  const hours = ((sent.sites ?? []) as Site[]).flatMap((site, index) =>
    unfinishedHoursOf(site).map((field) => ['sites', index, field]),
  );
  const notices = [...halfTypedYears(sent, before), ...emptyNotices(sent, before)];
  return [...invalid, ...enteredFaults(sent, before), ...notices, ...hours].map((path) =>
    pathInForm(record, path),
  );
}
