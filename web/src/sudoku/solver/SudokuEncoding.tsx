import { CHOICES, type Clausal } from "clausal";
import { useCallback } from "preact/hooks";
import { rulesComment } from "../../boards/sudoku/rules-comment";
import { EncodingPanel } from "../../ui/EncodingPanel";
import { Segmented, SelectField } from "../../ui/fields";
import { amo, draft, encoding, rules } from "../grid";
import { sudoku } from "./analysis";

export function SudokuEncoding() {
  const [grid, style] = [sudoku.value, encoding.value];
  const encode = useCallback(
    (clausal: Clausal, dimacs: boolean) => clausal.encodeSudoku(grid, { encoding: style, dimacs }),
    [grid, style],
  );
  return (
    <EncodingPanel
      encode={encode}
      fileName="sudoku.cnf"
      commentForSteps={rulesComment(rules.value)}
    >
      <div class="row">
        <SelectField
          label="At most one"
          value={amo.value}
          options={CHOICES.AtMostOneEncoding}
          onChange={(chosen) => draft.update({ amo: chosen })}
        />
        <Segmented
          label="Encoding"
          value={style}
          options={CHOICES.SudokuEncoding}
          onChange={(chosen) => draft.update({ encoding: chosen })}
        />
      </div>
    </EncodingPanel>
  );
}
