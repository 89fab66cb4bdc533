import { Timer as TimerIcon, TimerOff } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { Button } from "../../ui/Button";
import { draft, hasWork, ignored, mode } from "../grid";
import { coaching, finishing, isSolved } from "../play/coach";
import { shownStep } from "../play/explanation";
import { showsTimer } from "../play/preferences";
import { clockTime, seconds, setSeconds } from "../play/timer";
import { generating } from "../puzzles/generating";
import { titleOf } from "../puzzles/words";
import { StopButton } from "../StopButton";
import { GISTS, judging, verdict } from "../solver/analysis";
import { selection } from "./selection";

/** It starts with the first touch of the board, and waits while the page is out of sight. */
function Timer() {
  const isRunning = !isSolved.value && (hasWork.value || selection.value.length > 0);
  useEffect(() => {
    if (!isRunning) return undefined;
    const ticking = setInterval(() => {
      if (!document.hidden) setSeconds(seconds.peek() + 1);
    }, 1000);
    return () => clearInterval(ticking);
  }, [isRunning]);
  return (
    <>
      {showsTimer.value && (
        <span class="play-time muted" role="timer">
          {clockTime}
        </span>
      )}
      <Button
        icon={showsTimer.value ? TimerIcon : TimerOff}
        label={showsTimer.value ? "Hide the timer" : "Show the time"}
        kind="quiet"
        onClick={() => {
          showsTimer.value = !showsTimer.value;
        }}
      />
    </>
  );
}

/** It is about the givens alone, and so gives nothing away about the player's digits. */
function statusInWords(): string {
  if (generating.isRunning.value) return "making a new puzzle…";
  if (shownStep.value) return "a step of the explanation";
  const status = verdict.value?.status ?? "unknown";
  if (status === "unknown" && !isSolved.value)
    return judging.isRunning.value ? "checking the puzzle…" : "not checked";
  const gist = isSolved.value || status === "unknown" ? "solved" : GISTS[status];
  // The caveat comes first, where a narrow screen cannot cut it off.
  return ignored.value.length > 0 ? `without unknown rules: ${gist}` : gist;
}

export function StatusLine() {
  return (
    <div class={`status-line ${ignored.value.length > 0 ? "has-caveat" : ""}`}>
      <h2>{titleOf(draft.state.value)}</h2>
      {mode.value === "play" && (
        <>
          <p class="muted" role="status">
            {statusInWords()}
          </p>
          <StopButton tasks={[generating, judging, coaching, finishing]} />
          <Timer />
        </>
      )}
    </div>
  );
}
