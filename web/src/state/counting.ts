import type { Signal } from "@preact/signals";
import type { Clausal, FormulaSummary, Input } from "clausal";
import type { TaskContext } from "./task";

/** What a file's comments ask a count to be. */
export type CountingTerms = Pick<FormulaSummary, "projected" | "weighted">;

export interface Count extends CountingTerms {
  /** In decimal, and with a point only if `weighted`. A lower bound unless `exact`. */
  count: string;
  exact: boolean;
  /** The exact value, where the decimal does not end. */
  fraction?: string;
  /** The solver ended the count early, and not the user. */
  gaveUp?: boolean;
}

/** Counts the models of a formula of which one is known already, so that only weights can make it less than 1. */
export async function countInto(
  target: Signal<Count | undefined>,
  { clausal, controls, current }: TaskContext,
  input: Input,
  options: Parameters<Clausal["count"]>[1],
  { projected, weighted }: CountingTerms = {},
): Promise<void> {
  const atLeast = (count: string): Count => ({
    count: count === "0" && !weighted ? "1" : count,
    exact: false,
    projected,
    weighted,
  });
  const onProgress = ({ found }: { found: number }) => {
    // A number of models is no bound on their weight.
    target.value = atLeast(weighted ? "0" : String(found));
  };
  const { count, exact, fraction } = await current(
    clausal.count(input, { ...options, ...controls, onProgress }),
  );
  if (exact && count === "0" && !weighted)
    throw new Error("a bug in Clausal: the count missed a model that has been checked");
  target.value = exact
    ? { count, exact, fraction, projected, weighted }
    : { ...atLeast(count), gaveUp: !controls.signal.aborted };
}
