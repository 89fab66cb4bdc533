import { Crown, X } from "lucide-preact";
import { Button } from "../ui/Button";
import { Callout, TaskError } from "../ui/Callout";
import { counted } from "../ui/format";
import { game, isPainting } from "./board";
import { isSolved } from "./game";
import { dismissHint, hinting, isHopeless, type ShownHint, shownHint } from "./hinting";
import { analysis } from "./solving";
import { generating } from "./sources";

function HintWords({ hint, stage }: ShownHint) {
  if (stage === "look") return <>{hint.look}</>;
  return (
    <>
      <b>{hint.title}.</b> {stage === "reason" ? hint.sentence : hint.move}
    </>
  );
}

/** How to play, in the words of a finger or of a mouse and keys. The style sheet shows one. */
function helpFor(hasRegions: boolean): [touch: string, mouse: string] {
  if (isPainting.value)
    return [
      "Choose a letter, and drag to paint its region.",
      "Choose a letter and drag to paint, or use the arrow keys and type letters.",
    ];
  if (!hasRegions)
    return [
      "Tap for a queen. Drag to cross squares out.",
      "Click for a queen and drag for crosses, or use the arrow keys with Space and X.",
    ];
  if (analysis.value.isShown.value)
    return ["Tap the board to go back to your game.", "Click the board to go back to your game."];
  const rules = "One queen in each row, column and region; none may touch.";
  return [
    `${rules} Tap for a cross, again for a queen.`,
    `${rules} Click for a cross, again for a queen, or use the arrow keys with Space.`,
  ];
}

function Message() {
  const shown = shownHint.value;
  if (isPainting.value) return null;
  if (isSolved(game.value))
    return (
      <p class="finish">
        <Crown size={20} aria-hidden="true" />
        <span>
          <b>Solved!</b> You have placed {counted(game.value.n, "queen")} without a clash.
        </span>
      </p>
    );
  if (!shown && !isHopeless.value) return null;
  return (
    <Callout tone="hint">
      <span>
        {shown ? <HintWords {...shown} /> : "This board has no solution, whatever you place."}
      </span>
      <Button icon={X} label="Close the hint" kind="quiet" onClick={dismissHint} />
    </Callout>
  );
}

/** The words under the board: a hint, the finish, or else how to play. */
export function Coach() {
  const [touch, mouse] = helpFor(game.value.rows !== undefined);
  return (
    <div class="coach">
      <div aria-live="polite">
        <Message />
      </div>
      <TaskError task={hinting} />
      <TaskError task={generating} />
      <p class="help for-touch">{touch}</p>
      <p class="help for-mouse">{mouse}</p>
    </div>
  );
}
