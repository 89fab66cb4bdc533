import type { SudokuFile } from "clausal";
import * as v from "valibot";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { rulesSchema } from "../../boards/sudoku/rules";
import { rulesOfMasks } from "../../boards/sudoku/rules/allowed-digits";
import type { Puzzle } from "../stored";

/**
 * `ticked` are the rules for a text that has none of its own. Its candidates become rules too, so
 * that every answer obeys them, and drafts and links keep them.
 */
export function puzzleIn(file: SudokuFile, ticked: Rule[]): Puzzle {
  const { size, cells, masks = [], title = "", author = "", ruleset = "", ignored = [] } = file;
  const rules = [
    ...(file.rules ? v.parse(rulesSchema, file.rules) : ticked),
    ...rulesOfMasks(masks, cells, size),
  ];
  return { size, givens: cells, rules, title, author, ruleset, ignored };
}
