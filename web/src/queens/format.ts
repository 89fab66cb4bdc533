// What the view stores. Each game keeps its own board, so that a look at the other loses nothing.

import * as v from "valibot";
import { rowsSchema } from "../boards/queens/rows";
import { atMostOneSchema } from "../state/choices";
import type { DraftFormat } from "../state/draft";
import { type Marks, NO_MARKS } from "./game";

export const MOST_QUEENS = 500;

const squares = v.array(v.pipe(v.number(), v.integer(), v.minValue(0)));
const marks = { queens: squares, blocked: squares };
const fit = (n: number, { queens, blocked }: Marks) =>
  [...queens, ...blocked].every((square) => square < n * n);

const classic = {
  n: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MOST_QUEENS)),
  ...marks,
};

const schema = v.pipe(
  v.object({
    game: v.picklist(["classic", "regions"]),
    classic: v.object(classic),
    regions: v.object({ rows: rowsSchema, ...marks }),
    amo: atMostOneSchema,
  }),
  v.check(({ classic, regions }) => fit(classic.n, classic) && fit(regions.rows.length, regions)),
);
export type QueensState = v.InferOutput<typeof schema>;

const blank: QueensState = {
  game: "classic",
  classic: { n: 8, ...NO_MARKS },
  regions: {
    rows: [
      "AABBCCCC",
      "BBBBCCCC",
      "BBBDDECE",
      "BFBGGEEE",
      "FFFGGGGE",
      "FFFGGGGG",
      "HFFGGGGG",
      "HHFFFGGG",
    ],
    ...NO_MARKS,
  },
  amo: "auto",
};

const fromVersion1 = v.pipe(
  v.object({ ...classic, amo: atMostOneSchema }),
  v.check((state) => fit(state.n, state)),
  v.transform(({ amo, ...board }): QueensState => ({ ...blank, classic: board, amo })),
);

/** `base`, with the game that is shown in `shown`. */
function withGameOf(base: QueensState, shown: QueensState): QueensState {
  return { ...base, game: shown.game, [shown.game]: shown[shown.game], amo: shown.amo };
}

export const format = {
  name: "queens",
  version: 2,
  schema,
  migrations: { 1: fromVersion1 },
  blank,
  toShared: (state) => withGameOf(blank, state),
  merge: withGameOf,
} satisfies DraftFormat<QueensState>;
