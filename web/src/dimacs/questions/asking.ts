// The calls behind the questions. Each is about the outcome's formula, options and assumptions.

import type { Stats } from "clausal";
import { countInto } from "../../state/counting";
import type { Outcome } from "../outcome";
import type { Question } from "../work";

function following({ narrowing }: Question<unknown>) {
  return ({ found, suspects }: Stats) => {
    if (found !== undefined && suspects !== undefined)
      narrowing.value = { least: found, most: suspects };
  };
}

export async function findCore({ core, input, options, chosenMarks }: Outcome): Promise<void> {
  await core.ask(({ clausal, controls }) =>
    clausal.core(input, { ...options, ...controls, onProgress: following(core) }),
  );
  chosenMarks.value = core.result.peek()?.coreRanges;
}

export async function findRepair({ repair, input, options, chosenMarks }: Outcome): Promise<void> {
  const { narrowing } = repair;
  await repair.ask(({ clausal, controls }) =>
    clausal.repair(input, {
      ...options,
      ...controls,
      onImprove({ size }) {
        narrowing.value = { least: narrowing.peek()?.least ?? 0, most: size };
      },
      onProgress({ bound = "0" }) {
        const known = narrowing.peek();
        if (known) narrowing.value = { ...known, least: Number(bound) };
      },
    }),
  );
  chosenMarks.value = repair.result.peek()?.droppedRanges;
}

export function findBackbone({ backbone, input, options }: Outcome): void {
  backbone.ask(({ clausal, controls }) =>
    clausal.backbone(input, { ...options, ...controls, onProgress: following(backbone) }),
  );
}

export function findShares({ shares, input, options }: Outcome): void {
  shares.ask(({ clausal, controls }) =>
    clausal.count(input, { ...options, ...controls, shares: true }),
  );
}

export function countModels(answer: Outcome, { plain }: { plain: boolean }): void {
  const question = plain ? answer.plainCount : answer.count;
  question.ask(async (context) => {
    const terms = plain ? {} : answer.result;
    await countInto(question.result, context, answer.input, { ...answer.options, plain }, terms);
    return question.result.peek();
  });
}
