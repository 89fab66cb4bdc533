// Clauses do not say which rules they came from, so a DIMACS comment says it for whoever draws them.

import * as v from "valibot";
import type { Rule } from "./rule-kind";
import { rulesSchema } from "./rules";

const commentSchema = v.pipe(v.string(), v.parseJson(), rulesSchema);

export function rulesComment(rules: readonly Rule[]): string {
  return rules.length > 0 ? `c sudoku-rules ${JSON.stringify(rules)}\n` : "";
}

/** None if the comment is missing or has been damaged. */
export function rulesInComment(dimacs: string): Rule[] {
  const rules = v.safeParse(commentSchema, dimacs.match(/^c sudoku-rules (.*)/m)?.[1]);
  return rules.success ? rules.output : [];
}
