import "./rules.css";
import { boxesOf, outlineOf, range } from "./geometry";
import type { Rule, RuleKind, Shape } from "./rule-kind";
import { kindOf, RULE_KINDS } from "./rules";

/** The room for clues outside the grid. */
const MARGIN = 0.85;
/** Half of the frame's stroke lies outside the grid. */
const RIM = 0.04;

/** With `hasMargins` there is room on every side, and otherwise only where a clue stands. */
export function viewBoxOf({ size, rules }: Shape, hasMargins = false): string {
  const clues = rules.flatMap((rule) => {
    const at = kindOf(rule).outside?.clueAt(rule.cells ?? [], size);
    return at ? [at] : [];
  });
  const room = (axis: 0 | 1, isBeyond: (at: number) => boolean) =>
    hasMargins || clues.some((clue) => isBeyond(clue[axis])) ? MARGIN : RIM;
  const before = (axis: 0 | 1) => room(axis, (at) => at < 0);
  const length = (axis: 0 | 1) => before(axis) + size + room(axis, (at) => at > size);
  return `${-before(0)} ${-before(1)} ${length(0)} ${length(1)}`;
}

export function regionsOf({ size, rules }: Shape): number[] {
  return rules.map((rule) => kindOf(rule).regions?.(rule)).find(Boolean) ?? boxesOf(size);
}

/** The borders of the boxes, or of the regions that take their place. */
export function bordersOf(shape: Shape): string {
  const [regions, cells] = [regionsOf(shape), range(shape.size ** 2)];
  const members = (region: number) => cells.filter((cell) => regions[cell] === region);
  return [...new Set(regions)].map((region) => outlineOf(members(region), shape.size)).join("");
}

export function GridLines(shape: Shape) {
  const { size } = shape;
  const everyLine = range(size + 1).map((at) => `M${at} 0V${size}M0 ${at}H${size}`);
  return (
    <g class="grid-lines">
      <path class="thin" d={everyLine.join("")} />
      <path class="thick" d={bordersOf(shape)} />
    </g>
  );
}

interface RuleDrawingsProps extends Shape {
  /** Only what goes under the grid's lines, or over them. */
  only?: "under" | "over";
  classOf?(rule: Rule): string;
}

const LAYERS = { under: ["ground", undefined], over: ["top"] } as const;

/** In units of one cell. */
export function RuleDrawings({ size, rules, only, classOf }: RuleDrawingsProps) {
  const counts = new Map<string, number>();
  const rankOf = (rule: Rule) => RULE_KINDS.indexOf(kindOf(rule));
  const numbered = rules
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((rule) => {
      const ordinal = counts.get(rule.kind) ?? 0;
      counts.set(rule.kind, ordinal + 1);
      return { rule, ordinal };
    });
  const drawLayer = (wanted: RuleKind["layer"]) =>
    numbered.map(({ rule, ordinal }) => {
      const { Drawing, layer } = kindOf(rule);
      if (!Drawing || layer !== wanted) return null;
      const { kind, cells = [], lines = [], values = [], value } = rule;
      return (
        <g
          key={`${kind} ${ordinal}`}
          class={`rule-drawing ${classOf?.(rule) ?? ""}`}
          data-kind={kind}
        >
          <Drawing {...{ cells, lines, values, value, size, ordinal }} />
        </g>
      );
    });
  return <>{(only ? LAYERS[only] : [...LAYERS.under, ...LAYERS.over]).map(drawLayer)}</>;
}
