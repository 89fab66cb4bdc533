import { middleOf } from "../geometry";
import { onEdge } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Disc, Label } from "../shapes";

/** A dot shows its number only if that is not the usual one. */
const dot = (
  kind: string,
  colour: string,
  label: string,
  field: string,
  usual: number,
): RuleKind => ({
  kind,
  label,
  layer: "top",
  isGenerated: true,
  sample: { cells: [0, 1] },
  placement: onEdge({ label: field, placeholder: `${usual}` }),
  Drawing({ cells, value = usual, size }) {
    const at = middleOf(cells, size);
    return (
      <>
        <Disc class={`pen ink ${colour}`} at={at} radius={value === usual ? 0.11 : 0.15} />
        {value !== usual && (
          <Label at={at} height={0.22} class={`clue ${colour === "white" ? "black" : "white"}`}>
            {value}
          </Label>
        )}
      </>
    );
  },
});

export const difference = dot("difference", "white", "White dot", "Difference", 1);
export const ratio = dot("ratio", "black", "Black dot", "Ratio", 2);
