import "./dimacs.css";
import { InputCard } from "./InputCard";
import { draft, loadExample, openFile } from "./input";
import { ResultCards } from "./ResultCards";
import { solve } from "./solving";

export { draft, openFile };

export async function enter(): Promise<void> {
  if (draft.isUntouched && (await loadExample("factoring", {}, () => draft.isUntouched))) solve();
}

export function View() {
  return (
    <div class="columns workbench">
      <InputCard />
      <ResultCards />
    </div>
  );
}
