import { notify } from "../state/notices";
import { checkAnswer, closeCheck } from "./checking";
import { type Sorted, sortFile } from "./file-role";
import { document, draft, openFile } from "./input";

/** Opens a formula, checks an answer to the present one, or does both. */
export async function openFiles(files: File[]): Promise<void> {
  let sorted: Sorted[] = [];
  await document.loading.run(async ({ clausal, current }) => {
    sorted = await current(Promise.all(files.map((file) => sortFile(clausal, file))));
  });
  const having = (role: Sorted["role"]) => sorted.filter((one) => one.role === role);
  const [formula] = [...having("formula"), ...having("unsure")];
  const answer = [...having("answer"), ...having("unsure")].find((one) => one !== formula);
  if (sorted.some((one) => one !== formula && one !== answer)) {
    notify("Nothing was opened. Choose one formula, one answer to it, or one of each.");
    return;
  }
  if (formula) {
    const before = draft.state.peek();
    await openFile(formula.file, formula.readAs);
    // The answer is not about the formula that is still there.
    if (draft.state.peek() === before) return;
    closeCheck();
  }
  if (answer) await checkAnswer(answer.file);
}
