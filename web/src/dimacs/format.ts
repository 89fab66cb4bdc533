// The view reads DIMACS, WCNF and OPB. Logic has a view of its own.

import {
  type Clausal,
  ClausalError,
  type Code,
  type Format,
  type Input,
  type ReadOptions,
} from "clausal";

/** The DIMACS reader has recognised another format. */
const RECOGNISED: Code[] = ["looks-like-opb", "other-format"];

/** Makes a call with the input's format. DIMACS is tried first, since only the others need the whole solver. */
export async function inOwnFormat<Result>(
  clausal: Clausal,
  input: Input,
  options: ReadOptions,
  call: (format: Format) => Promise<Result>,
): Promise<Result> {
  if (options.format) return call(options.format);
  try {
    return await call("dimacs");
  } catch (error) {
    if (!(error instanceof ClausalError && RECOGNISED.includes(error.code))) throw error;
    const { format } = await clausal.inspect(input, options);
    if (format === "wcnf" || format === "opb") return call(format);
    throw error;
  }
}
