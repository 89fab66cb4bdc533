// A board with regions is a list of rows, with a capital letter for each square.

import * as v from "valibot";

export const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

export const rowsSchema = v.pipe(
  v.array(v.pipe(v.string(), v.regex(/^[A-Z]+$/))),
  v.minLength(1),
  v.maxLength(LETTERS.length),
  v.check((rows) => rows.every((row) => row.length === rows.length)),
);

/** A DIMACS comment that tells whoever draws the clauses where the regions are. */
export const regionsComment = (rows: readonly string[]): string =>
  `c queens-regions ${rows.join(" ")}\n`;

/** None if the comment is missing, damaged or about another size. */
export function regionsInComment(dimacs: string, n: number): string[] | undefined {
  const rows = v.safeParse(rowsSchema, dimacs.match(/^c queens-regions (.*)/m)?.[1]?.split(" "));
  return rows.success && rows.output.length === n ? rows.output : undefined;
}
