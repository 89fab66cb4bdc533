import { CopyPlus, Delete } from "lucide-preact";
import { range } from "../../boards/sudoku/geometry";
import { digits, size } from "../grid";
import { selectsSeveral } from "./selection";
import { highlighted, pen, write } from "./typing";

const MOST_KEYS_IN_ROW = 9;

export const keyRowsOf = (keys: number): number => Math.ceil(keys / MOST_KEYS_IN_ROW);

/** Pressing a key leaves the focus on the board, so that typing can go on. */
const keepFocus = (event: Event) => event.preventDefault();

export function Keypad() {
  const n = size.value;
  const isUsedUp = (digit: number) => digits.value.filter((other) => other === digit).length >= n;
  return (
    <fieldset
      class={`number-pad pen-${pen.value}`}
      style={{ "--keys": Math.ceil(n / keyRowsOf(n)) }}
      aria-label="Number pad"
      onMouseDown={keepFocus}
    >
      {range(n).map((index) => (
        <button
          key={index}
          type="button"
          class={isUsedUp(index + 1) ? "used-up" : undefined}
          aria-pressed={highlighted.value === index + 1 || undefined}
          onClick={() => write(index + 1)}
        >
          {index + 1}
        </button>
      ))}
    </fieldset>
  );
}

export function SeveralButton() {
  return (
    <button
      type="button"
      class="button square quiet"
      aria-label="Select several cells"
      title="Select several cells"
      aria-pressed={selectsSeveral.value}
      onMouseDown={keepFocus}
      onClick={() => {
        selectsSeveral.value = !selectsSeveral.value;
      }}
    >
      <CopyPlus size={18} aria-hidden="true" />
    </button>
  );
}

export function CellTools() {
  return (
    <>
      <SeveralButton />
      <button
        type="button"
        class="button square quiet"
        aria-label="Erase"
        title="Erase"
        onMouseDown={keepFocus}
        onClick={() => write(0)}
      >
        <Delete size={18} aria-hidden="true" />
      </button>
    </>
  );
}
