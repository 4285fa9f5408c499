import { directionOf, type ShownText } from '@metroon/language';
import { distinct, type AuthorityRelationKind, type RelatedAuthority } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { usePage } from '../page/page-context';
import { languageAttributes } from '../page/shown';
import { useShow } from '../record/record-text';

interface Box {
  x: number;
  y: number;
  name: ShownText;
  caption?: string;
  url?: string | null;
  /** Whether it stands in a row above or below the centre, and not at the side. */
  isRow?: boolean;
  kind?: AuthorityRelationKind;
}

const WIDTH = 672;
const BOX_WIDTH = 196;
const BOX_HEIGHT = 68;
const ROW = 78;
const IN_ROW = 3;
const IN_COLUMN = 5;
const ROWS_BELOW = 3;
const GAP = 34;

/** Superiors above, subordinates below, predecessors before and successors after. Other ties fill the sides. */
function layOut(
  related: RelatedAuthority[],
  boxOf: (relation: RelatedAuthority) => Omit<Box, 'x' | 'y'>,
  mirrored: boolean,
): { boxes: Box[]; middle: number; height: number } {
  const of = (...kinds: AuthorityRelationKind[]): RelatedAuthority[] =>
    distinct(
      related.filter(({ kind }) => kinds.includes(kind)),
      ({ name }) => JSON.stringify(name),
    );
  const above = of('partOf');
  const below = of('hasPart');
  const before = of('succeeds');
  const after = of('succeededBy');
  for (const other of [...of('family'), ...of('hierarchical', 'temporal', 'associatedWith')])
    (before.length <= after.length ? before : after).push(other);
  const fit = (group: RelatedAuthority[], room: number): Omit<Box, 'x' | 'y'>[] =>
    group.length > room
      ? [
          ...group.slice(0, room - 1).map(boxOf),
          { name: { text: `+${group.length - room + 1}`, lang: 'en' } },
        ]
      : group.map(boxOf);
  const rows = Math.max(1, Math.min(IN_COLUMN, Math.max(before.length, after.length)));
  const top = above.length > 0 ? ROW + GAP : 0;
  const middle = top + (rows * ROW) / 2;
  const rowsOf = (group: RelatedAuthority[], y: number, room: number): Box[] =>
    fit(group, room).map((box, index, all) => {
      const line = Math.floor(index / IN_ROW);
      const place = index % IN_ROW;
      const across =
        (place - (Math.min(IN_ROW, all.length - line * IN_ROW) - 1) / 2) * ((WIDTH - BOX_WIDTH) / 2);
      return {
        ...box,
        isRow: true,
        x: WIDTH / 2 + (mirrored ? -across : across),
        y: y + line * (ROW + GAP / 2),
      };
    });
  const column = (group: RelatedAuthority[], atStart: boolean): Box[] =>
    fit(group, IN_COLUMN).map((box, index, all) => ({
      ...box,
      x: atStart === mirrored ? WIDTH - BOX_WIDTH / 2 : BOX_WIDTH / 2,
      y: middle + (index - (all.length - 1) / 2) * ROW,
    }));
  const bottom = top + rows * ROW;
  return {
    boxes: [
      ...rowsOf(above, ROW / 2, IN_ROW),
      ...column(before, true),
      ...column(after, false),
      ...rowsOf(below, bottom + GAP + ROW / 2, ROWS_BELOW * IN_ROW),
    ],
    middle,
    height:
      bottom +
      (below.length > 0
        ? GAP / 2 + Math.min(ROWS_BELOW, Math.ceil(below.length / IN_ROW)) * (ROW + GAP / 2)
        : 0),
  };
}

function Label({ box: { x, y, name, caption, url }, own }: { box: Box; own?: boolean }): ReactElement {
  const text = <span {...languageAttributes(name)}>{name.text}</span>;
  return (
    <foreignObject x={x - BOX_WIDTH / 2} y={y - BOX_HEIGHT / 2} width={BOX_WIDTH} height={BOX_HEIGHT}>
      <div className={own ? 'node node-own' : 'node'} title={name.text}>
        {caption && <small>{caption}</small>}
        {url ? (
          <a href={url} tabIndex={-1}>
            {text}
          </a>
        ) : (
          text
        )}
      </div>
    </foreignObject>
  );
}

/**
 * The diagram is only an illustration. Screen readers and the keyboard use the list after it, which has the
 * same relations.
 */
export function RelationDiagram({
  name,
  related,
}: {
  name: ShownText;
  related: RelatedAuthority[];
}): ReactElement {
  const { t } = useTranslation('standards');
  const show = useShow();
  const mirrored = directionOf(usePage().lang) === 'rtl';
  const { boxes, middle, height } = layOut(
    related,
    ({ name: other, kind, url }) => ({ name: show(other), caption: t(`relations.${kind}`), url, kind }),
    mirrored,
  );
  const centre = WIDTH / 2;
  const path = ({ x, y, isRow }: Box): string => {
    const side = Math.sign(isRow ? y - middle : x - centre);
    if (isRow) return `M${centre} ${middle}V${y - side * (BOX_HEIGHT / 2 + GAP / 3)}H${x}V${y}`;
    return `M${centre + (side * BOX_WIDTH) / 2} ${middle}C${(centre + x) / 2} ${middle} ${(centre + x) / 2} ${y} ${x - (side * BOX_WIDTH) / 2} ${y}`;
  };
  return (
    <div className="diagram">
      <svg viewBox={`0 0 ${WIDTH} ${height}`} aria-hidden="true">
        {boxes.map((box, index) => (
          <path
            key={index}
            className={box.kind === 'family' || box.kind === 'associatedWith' ? 'loose' : undefined}
            d={path(box)}
          />
        ))}
        {boxes.map((box, index) => (
          <Label key={index} box={box} />
        ))}
        <Label own box={{ x: centre, y: middle, name }} />
      </svg>
    </div>
  );
}
