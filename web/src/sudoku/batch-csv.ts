import type { SudokuVerdict } from "clausal";

/**
 * A spreadsheet runs a cell that begins with =, +, - or @, unless an apostrophe comes first. Where
 * it parts cells by semicolons or tabs, a cell may begin in the middle of ours.
 */
function csvCell(text: string): string {
  const inert = text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g, "$1'").replace(/^\s/, "'$&");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function faultOf({ line, column, message }: NonNullable<SudokuVerdict["error"]>): string {
  return `line ${line}, column ${column}: ${message}`;
}

export function statusOf({ status, ignored = [] }: SudokuVerdict): string {
  return ignored.length > 0 ? `${status} without ${ignored.join(" and ")}` : status;
}

export function toCsv(verdicts: SudokuVerdict[]): string {
  const rows = verdicts.map((verdict) => {
    const { puzzle, candidates, text, solution = "", error } = verdict;
    return [
      text ?? candidates ?? puzzle ?? "",
      solution,
      error ? `error (${error.code}) at ${faultOf(error)}` : statusOf(verdict),
    ];
  });
  return [["puzzle", "solution", "verdict"], ...rows]
    .map((cells) => `${cells.map(csvCell).join(",")}\n`)
    .join("");
}
