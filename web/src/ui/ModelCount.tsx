import type { Count } from "../state/counting";
import { Callout } from "./Callout";
import { counted, number } from "./format";
import { copy } from "./transfer";

const MOST_DIGITS_SHOWN = 30;

interface ModelCountProps extends Count {
  isCounting: boolean;
  noun?: string;
}

const digitsOf = (decimal: string) => decimal.replace(".", "");

function inBrief(decimal: string): string {
  const [whole = "0", decimals] = decimal.split(".");
  const digits = digitsOf(decimal);
  if (digits.length <= MOST_DIGITS_SHOWN)
    return `${number(BigInt(whole))}${decimals ? `.${decimals}` : ""}`;
  const first = digits.search(/[1-9]/);
  const exponent = whole.length - 1 - first;
  if (Math.abs(exponent) < 5) return `${decimal.slice(0, first + 13)}…`;
  return `${digits[first]}.${digits.slice(first + 1, first + 6)}… × 10^${number(exponent)}`;
}

export function ModelCount(props: ModelCountProps) {
  const { count, exact, fraction, projected, weighted, gaveUp, isCounting, noun = "model" } = props;
  const state = isCounting ? "Counting" : gaveUp ? "Out of time" : "Stopped";
  const isFractionShown = fraction !== undefined && fraction.length <= MOST_DIGITS_SHOWN;
  const value = <b>{isFractionShown ? fraction : inBrief(count)}</b>;
  const over = projected === undefined ? "" : `, projected on ${counted(projected, "variable")}`;
  const lead = weighted
    ? `${exact ? "The" : `${state}: the`} weighted count is ${exact ? "exactly" : "at least"}`
    : exact
      ? "Exactly"
      : `${state}: at least`;
  const { length } = digitsOf(count);
  if (weighted && !exact && count === "0")
    return <Callout tone="note">{state}: the weighted count is not known yet.</Callout>;
  return (
    <Callout tone="note">
      {lead} {value}
      {!weighted && ` ${count === "1" ? noun : `${noun}s`}`}
      {over}. {isFractionShown && `That is ${inBrief(count)} `}
      {length > MOST_DIGITS_SHOWN && (
        <button type="button" class="link" onClick={() => copy(fraction ?? count, "Count")}>
          {fraction ? "Copy the fraction" : `Copy all ${number(length)} digits`}
        </button>
      )}
    </Callout>
  );
}
