import { CHOICES } from "clausal";
import { isOfWholeGrid, RULE_KINDS } from "../../boards/sudoku/rules";
import { setter } from "../../state/setter";
import { Button } from "../../ui/Button";
import { CheckField, NumberField, Segmented, SelectField } from "../../ui/fields";
import { SIZE_CHOICES } from "../edit/EditControls";
import { rules } from "../grid";
import * as next from "./generating";

const SCALES = [
  ["grade", "A player’s techniques"],
  ["difficulty", "The solver’s reasoning"],
] as const;

function Variants() {
  const wanted = next.wantedKinds.value;
  return (
    <fieldset class="tick-boxes">
      <legend>Variants</legend>
      {RULE_KINDS.filter(({ isGenerated }) => isGenerated).map(({ kind, label }) => (
        <CheckField
          key={kind}
          label={label}
          value={wanted.includes(kind)}
          onChange={(isWanted) => {
            const others = wanted.filter((other) => other !== kind);
            next.wantedKinds.value = isWanted ? [...others, kind] : others;
          }}
        />
      ))}
    </fieldset>
  );
}

export function Generator() {
  const isByGrade = next.scale.value === "grade";
  return (
    <>
      <div class="row">
        <Segmented
          label="Graded by"
          value={next.scale.value}
          options={SCALES}
          onChange={setter(next.scale)}
        />
      </div>
      <div class="row fields generator-fields">
        {isByGrade ? (
          <SelectField
            label="Grade"
            value={next.grade.value}
            options={CHOICES.SudokuGrade}
            onChange={setter(next.grade)}
          />
        ) : (
          <SelectField
            label="Reasoning needed"
            value={next.difficulty.value}
            options={CHOICES.Reasoning}
            onChange={setter(next.difficulty)}
          />
        )}
        <SelectField
          label="Grid"
          value={next.wantedSize.value}
          options={SIZE_CHOICES}
          onChange={setter(next.wantedSize)}
        />
        <NumberField
          label="Seed"
          value={next.seed.value}
          least={0}
          most={next.MOST_SEED}
          onChange={setter(next.seed)}
        />
      </div>
      {!isByGrade && (
        <p class="muted">
          Propagation fills cells that are forced outright. Probing also tries one of a cell’s two
          digits and finds that it fails. Search is for puzzles where even that gets stuck.
        </p>
      )}
      <Variants />
      <div class="row">
        <Button onClick={() => next.generate()}>Generate</Button>
        {!rules.value.every(isOfWholeGrid) && (
          <Button onClick={() => next.generate(rules.peek())}>
            New givens for the drawn rules
          </Button>
        )}
      </div>
    </>
  );
}
