import type { ComponentType } from "preact";
import type { Point } from "./geometry";

/** What the package's `SudokuRule` has beside its kind. */
export interface RuleFields {
  cells?: number[];
  lines?: number[][];
  value?: number;
  values?: number[];
}

export interface Rule extends RuleFields {
  kind: string;
}

export interface Shape {
  size: number;
  rules: readonly Rule[];
}

export interface DrawingProps extends Required<Omit<RuleFields, "value">> {
  value?: number;
  size: number;
  /** How many rules of its kind come before it. */
  ordinal: number;
}

/** What the user has selected and typed. */
export interface Placing {
  /** In the order in which they were selected. There is at least one. */
  cells: number[];
  numbers: number[];
  size: number;
  /** The board's other rules of this kind. */
  others: readonly Rule[];
  /** The rule that is being changed, if this is not a new one. */
  edited?: Rule;
}

/** How a rule is put on the board: select cells, perhaps type a number, and add it. */
export interface Placement {
  prompt: string;
  /** It is drawn as a line, so a drag that turns back shortens it. */
  isOrdered?: boolean;
  field?: { label: string; placeholder?: string; isList?: boolean; isNeeded?: boolean };
  /**
   * Nothing if the cells do not have the right shape. The solver checks the rest. A new rule takes
   * the place of one of its kind on the same cells.
   */
  place(placing: Placing): RuleFields[];
  /** What to select and type to get this rule, where that is not just its cells and its value. */
  recall?(rule: Rule): Pick<Placing, "cells" | "numbers">;
}

/** All that the site knows about one kind of rule. The solver gives its sentence. */
export interface RuleKind {
  kind: string;
  label: string;
  /** SVG in units of one cell. A rule from a link may be malformed, and must not make it throw. */
  Drawing?: ComponentType<DrawingProps>;
  /** It is drawn under all lines, or over the grid's. Without this it lies between them. */
  layer?: "ground" | "top";
  /** Without one, the rule is about the whole grid, and has a tick box. */
  placement?: Placement;
  /** For the legend: a rule on the cells 0 and 1. */
  sample?: RuleFields;
  /** New puzzles can be made with it. */
  isGenerated?: boolean;
  /** The kind whose marks it says are all given, so that a new puzzle must have those too. */
  completes?: string;
  /** It writes in the corners of cells, so pencil marks make room. */
  usesCorners?: boolean;
  /** Each cell's region, if it takes the place of the boxes. */
  regions?(rule: Rule): number[] | undefined;
  /** For a clue outside the grid: the runs of cells that can have one, and where it then stands. */
  outside?: { rays(size: number): number[][]; clueAt(cells: number[], size: number): Point };
}
