// Tells a formula from an answer to one. Reading either is left to the package.

import type { Clausal, ReadingChoices } from "clausal";
import { startOf } from "../state/file-start";

export interface Sorted {
  file: File;
  /** A text proof without deletions looks just like clauses without a header. */
  role: "formula" | "answer" | "unsure";
  readAs?: ReadingChoices;
}

/** A solver may print many comments before its verdict. */
const MOST_BYTES = 1 << 20;
const HEADER = /^[ \t]*p[ \t]+w?cnf\b/im;
const VERDICT_OR_MODEL =
  /^(s (UN)?SATISFIABLE|s OPTIMUM|s UNKNOWN|(UN)?SAT(ISFIABLE)?\s*$|v +-?x?\d)/m;
const DELETION = /^(\d+ )?d( +-?\d+)* +0\s*$/m;
const LRAT_STEP = /^\d+( -?[1-9]\d*)* 0( -?[1-9]\d*)+ 0\s*$/;

function extensionOf({ name }: File): string {
  return name
    .toLowerCase()
    .replace(/\.(gz|xz|bz2|zst)$/, "")
    .replace(/.*\./, "");
}

/** It begins with an addition or a deletion, and a zero byte ends each step. In UTF-16 one comes second. */
async function isBinaryProof(file: File): Promise<boolean> {
  const bytes = new Uint8Array(await file.slice(0, 4096).arrayBuffer());
  return /[ad]/.test(String.fromCharCode(bytes[0] ?? 0)) && bytes.indexOf(0) > 1;
}

/** Each step has two zeros, and the last adds the empty clause. */
function isLrat(text: string): boolean {
  const lines = text.trim().split("\n");
  return /^\d+ 0 /.test(lines.at(-1) ?? "") && lines.every((line) => LRAT_STEP.test(line));
}

export async function sortFile(clausal: Clausal, file: File): Promise<Sorted> {
  const extension = extensionOf(file);
  if (/^(cnf|dimacs|opb)$/.test(extension)) return { file, role: "formula" };
  if (/^(drat|drup|rup|lrat)$/.test(extension) || (await isBinaryProof(file)))
    return { file, role: "answer" };
  // Opening the file will say why it cannot be read.
  const start = await startOf(clausal, file, MOST_BYTES).catch(() => "");
  if (extension === "wcnf") {
    // The editor keeps no name, and soft clauses alone are valid DIMACS too.
    return { file, role: "formula", readAs: HEADER.test(start) ? {} : { format: "wcnf" } };
  }
  if (HEADER.test(start)) return { file, role: "formula" };
  const isAnswer =
    /^(proof|prf|sol|solution|model)$/.test(extension) ||
    VERDICT_OR_MODEL.test(start) ||
    DELETION.test(start) ||
    isLrat(start);
  return { file, role: isAnswer ? "answer" : "unsure" };
}
