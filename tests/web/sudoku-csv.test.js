import { expect, test } from "vitest";
import { toCsv } from "../../web/src/sudoku/batch-csv.ts";

const error = { code: "bad-cell", line: 2, column: 3, message: 'row 1 has "O"' };

test("a verdict names the rules that it leaves out", () => {
  const verdict = { status: "unique", puzzle: "1.", solution: "12", ignored: ["xsum", "text"] };
  expect(toCsv([verdict])).toContain("1.,12,unique without xsum and text\n");
});

test.each([
  ["1.3", "1.3"],
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["--3-", "'--3-"],
  ["@a", "'@a"],
  [" =1", "' =1"],
  ['a,"b"', '"a,""b"""'],
  ["a;=1\t-2", `"a;'=1\t'-2"`],
])("the text %j is exported as %j", (text, cell) => {
  expect(toCsv([{ status: "unknown", text, error }])).toBe(
    `puzzle,solution,verdict\n${cell},,"error (bad-cell) at line 2, column 3: row 1 has ""O"""\n`,
  );
});
