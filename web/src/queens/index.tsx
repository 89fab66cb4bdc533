import "./queens.css";
import "./playing.css";
import { CHOICES, type Clausal } from "clausal";
import { useCallback } from "preact/hooks";
import { regionsComment } from "../boards/queens/rows";
import { EncodingPanel } from "../ui/EncodingPanel";
import { Folded } from "../ui/Folded";
import { SelectField } from "../ui/fields";
import { BoardCard } from "./BoardCard";
import { amo, draft, game } from "./board";
import { boardOf, choicesOf } from "./game";
import { LettersCard } from "./LettersCard";
import { SolutionsCard } from "./SolutionsCard";

export { draft };

export function View() {
  const [now, style] = [game.value, amo.value];
  const encode = useCallback(
    (clausal: Clausal, dimacs: boolean) =>
      clausal.encodeQueens(boardOf(now), { ...choicesOf(now), amo: style, dimacs }),
    [now, style],
  );
  return (
    <div class="columns">
      <BoardCard />
      <div class="stack queens-side">
        <SolutionsCard />
        <LettersCard rows={now.rows} />
        <Folded title="How the solver sees it">
          <EncodingPanel
            encode={encode}
            fileName={`queens-${now.n}.cnf`}
            commentForSteps={now.rows && regionsComment(now.rows)}
          >
            <SelectField
              label="At most one"
              value={style}
              options={CHOICES.AtMostOneEncoding}
              onChange={(chosen) => draft.update({ amo: chosen })}
            />
          </EncodingPanel>
        </Folded>
      </div>
    </div>
  );
}
