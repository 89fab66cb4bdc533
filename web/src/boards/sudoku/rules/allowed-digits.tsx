import { digitsOf, maskOf, spotsOf } from "../digits";
import { cornerOf, moved } from "../geometry";
import type { RuleKind } from "../rule-kind";
import { Label } from "../shapes";

export const allowedDigits: RuleKind = {
  kind: "allowed-digits",
  label: "Given candidates",
  layer: "top",
  placement: {
    prompt: "Select cells, and list the digits that they may have.",
    field: { label: "Digits", isList: true, isNeeded: true },
    place: ({ cells, numbers }) =>
      cells.map((cell) => ({ cells: [cell], values: [...new Set(numbers)] })),
  },
  Drawing: ({ cells: [cell = 0], values, size }) => (
    <>
      {spotsOf(maskOf(values), size).map(({ digit, at, room }) => (
        <Label key={digit} at={moved(cornerOf(cell, size), at)} height={room * 0.8} class="clue">
          {digit}
        </Label>
      ))}
    </>
  ),
};

/** The rules that leave each cell only the digits of its mask. */
export function rulesOfMasks(masks: readonly number[], givens: readonly number[], size: number) {
  return masks.flatMap((mask, cell) => {
    const values = digitsOf(mask);
    const isFree = givens[cell] ? values.includes(givens[cell]) : values.length === size;
    return isFree ? [] : [{ kind: allowedDigits.kind, cells: [cell], values }];
  });
}
