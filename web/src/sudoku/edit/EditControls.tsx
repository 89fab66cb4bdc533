import { Check, Pencil, Plus, Trash2 } from "lucide-preact";
import { range, SIZES } from "../../boards/sudoku/geometry";
import { regionsOf } from "../../boards/sudoku/RuleDrawings";
import type { Placement } from "../../boards/sudoku/rule-kind";
import { isOfWholeGrid, kindOf, RULE_KINDS } from "../../boards/sudoku/rules";
import { Button } from "../../ui/Button";
import { Callout, TaskError } from "../../ui/Callout";
import { CheckField, SelectField } from "../../ui/fields";
import { counted, listed, sentence } from "../../ui/format";
import { UndoButtons } from "../../ui/UndoButtons";
import { CellTools, Keypad, SeveralButton } from "../board/Keypad";
import { selection } from "../board/selection";
import { description, draft, edit, rules, shape, size } from "../grid";
import { startEmpty } from "../puzzles/opening";
import {
  add,
  adding,
  canAdd,
  chooseTool,
  edited,
  pickUp,
  putDown,
  remove,
  tool,
  typed,
} from "./drawing";
import { rulesOn } from "./rule-edits";

const TOOLS = [
  ["", "Givens"] as const,
  ...RULE_KINDS.filter(({ placement }) => placement).map(
    ({ kind, label }) => [kind, label] as const,
  ),
];
export const SIZE_CHOICES = SIZES.map((n) => [n, `${n} × ${n}`] as const);
const MOST_RULES_LISTED = 6;

const focusBoard = () =>
  document.querySelector<SVGElement>(".sudoku-board")?.focus({ preventScroll: true });

function RuleForm({ prompt, field }: Placement) {
  const addAndGoOn = () => {
    add();
    focusBoard();
  };
  return (
    <>
      <div class="row inline-fields">
        {field && (
          <label class="field">
            {field.label}
            <input
              type="text"
              class="rule-value"
              inputMode={field.isList && size.value > 9 ? "text" : "numeric"}
              autocomplete="off"
              placeholder={field.placeholder}
              value={typed.value}
              onInput={({ currentTarget }) => {
                typed.value = currentTarget.value;
              }}
              onKeyDown={({ key }) => key === "Enter" && addAndGoOn()}
            />
          </label>
        )}
        <Button icon={edited.value ? Check : Plus} disabled={!canAdd.value} onClick={addAndGoOn}>
          {edited.value ? "Apply" : "Add"}
        </Button>
        {edited.value && (
          <Button kind="quiet" onClick={putDown}>
            Cancel
          </Button>
        )}
      </div>
      <p class="muted">{prompt}</p>
      <TaskError task={adding} />
    </>
  );
}

function UnevenRegions() {
  const regions = regionsOf(shape.value);
  const uneven = range(size.value).flatMap((region) => {
    const count = regions.filter((other) => other === region).length;
    return count === size.value ? [] : [`region ${region + 1} has ${counted(count, "cell")}`];
  });
  return uneven.length > 0 ? <Callout tone="warning">{sentence(listed(uneven))}</Callout> : null;
}

function RulesHere() {
  const here = edited.value ? [edited.value] : rulesOn(rules.value, selection.value);
  if (here.length === 0) return null;
  return (
    <ul class="rules-here" aria-label="Rules on the selected cells">
      {here.slice(0, MOST_RULES_LISTED).map((rule) => {
        const index = rules.value.indexOf(rule);
        const name = description.value?.rules[index]?.name ?? kindOf(rule).label;
        const change = () => {
          pickUp(rule);
          focusBoard();
        };
        return (
          <li key={index}>
            <span>{name}</span>
            <Button icon={Pencil} label={`Change ${name}`} kind="quiet" onClick={change} />
            <Button
              icon={Trash2}
              label={`Remove ${name}`}
              kind="quiet"
              onClick={() => remove([rule])}
            />
          </li>
        );
      })}
    </ul>
  );
}

function WholeGridRules() {
  return (
    <fieldset class="tick-boxes">
      <legend>On the whole grid</legend>
      {RULE_KINDS.filter(isOfWholeGrid).map(({ kind, label }) => {
        const others = rules.value.filter((rule) => rule.kind !== kind);
        return (
          <CheckField
            key={kind}
            label={label}
            value={others.length < rules.value.length}
            onChange={(applies) => edit({ rules: applies ? [...others, { kind }] : others })}
          />
        );
      })}
    </fieldset>
  );
}

export function EditControls() {
  const placement = tool.value?.placement;
  return (
    <div class="card-body">
      <div class="pens inline-fields">
        <SelectField
          label="Draw"
          value={tool.value?.kind ?? ""}
          options={TOOLS}
          onChange={(kind) => chooseTool(kind ? kindOf({ kind }) : undefined)}
        />
        <UndoButtons draft={draft} />
        {placement ? <SeveralButton /> : <CellTools />}
      </div>
      {placement ? <RuleForm {...placement} /> : <Keypad />}
      <RulesHere />
      <UnevenRegions />
      <WholeGridRules />
      <div class="inline-fields">
        <SelectField label="Size" value={size.value} options={SIZE_CHOICES} onChange={startEmpty} />
      </div>
    </div>
  );
}
