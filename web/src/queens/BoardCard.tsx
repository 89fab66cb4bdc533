import { Eraser, Paintbrush } from "lucide-preact";
import { regionStyle } from "../boards/queens/Regions";
import { LETTERS } from "../boards/queens/rows";
import { setter } from "../state/setter";
import { Button, RunButton } from "../ui/Button";
import { CheckField, NumberField, Segmented, SelectField } from "../ui/fields";
import { nextPress } from "../ui/hint-stages";
import { UndoButtons } from "../ui/UndoButtons";
import {
  brush,
  clearMarks,
  crossesItself,
  draft,
  game,
  isPainting,
  openRegions,
  resize,
  setCrossesItself,
  tool,
} from "./board";
import { Chessboard, isZoomed, showsAttacks, ZOOMED_SQUARES } from "./Chessboard";
import { Coach } from "./Coach";
import { MOST_QUEENS } from "./format";
import { hasMarks, isSolved } from "./game";
import { dismissHint, MOST_ROWS_FOR_HINTS, pressHint, shownHint } from "./hinting";
import { analysis, checkMarks } from "./solving";
import { GENERATED_SIZES, generate, generating } from "./sources";

const GAMES = [
  ["classic", "Classic"],
  ["regions", "Regions"],
] as const;

const TOOLS = [
  ["queens", "Place queens"],
  ["blocked", "Block squares"],
] as const;

function blankBoard(n: number): void {
  openRegions(new Array(n).fill("A".repeat(n)), "Started a blank board.");
}

/** While painting, both controls give a blank board; otherwise a generated one. */
function RegionsTools() {
  const { n } = game.value;
  const { least, most } = GENERATED_SIZES;
  const largest = isPainting.value ? LETTERS.length : most;
  const sizes = Array.from({ length: LETTERS.length }, (_, index) => index + 1).filter(
    (size) => size === n || (size >= least && size <= largest),
  );
  const start = (size: number) => (isPainting.value ? blankBoard(size) : generate(size));
  return (
    <div class="row">
      <SelectField
        label="Size"
        value={n}
        options={sizes.map((size) => [size, `${size}×${size}`] as const)}
        onChange={start}
      />
      <Button disabled={generating.isRunning.value} onClick={() => start(n)}>
        {isPainting.value ? "Blank" : "New"}
      </Button>
      {!isPainting.value && (
        <Button icon={Paintbrush} label="Paint the regions" onClick={() => setter(brush)("A")} />
      )}
    </div>
  );
}

function Palette({ rows }: { rows: string[] }) {
  const letters = [...LETTERS].filter(
    (letter, index) =>
      index < rows.length || letter === brush.value || rows.join("").includes(letter),
  );
  return (
    <div class="palette" role="radiogroup" aria-label="Region to paint">
      {letters.map((letter) => (
        <label key={letter} class="region" style={regionStyle(letter)}>
          <input
            type="radio"
            name="brush"
            checked={letter === brush.value}
            onChange={() => setter(brush)(letter)}
          />
          {letter}
        </label>
      ))}
    </div>
  );
}

function PlayButtons() {
  const { n, rows } = game.value;
  const isBegun = hasMarks(game.value);
  const solve = () => {
    dismissHint();
    analysis.value.complete();
  };
  if (isPainting.value) return <RunButton onClick={() => setter(brush)(undefined)}>Play</RunButton>;
  if (rows && isSolved(game.value))
    return <RunButton onClick={() => generate(n)}>Next board</RunButton>;
  if (isSolved(game.value)) return <RunButton onClick={clearMarks}>Play again</RunButton>;
  if (n > MOST_ROWS_FOR_HINTS)
    return <RunButton onClick={solve}>{isBegun ? "Complete my board" : "Solve"}</RunButton>;
  const check = () => {
    dismissHint();
    checkMarks();
  };
  return (
    <>
      <RunButton onClick={pressHint}>
        <span class="next-press">{nextPress(shownHint.value)}</span>
      </RunButton>
      {rows ? (
        <Button disabled={!isBegun} onClick={check}>
          Check
        </Button>
      ) : (
        <Button label={isBegun ? "Complete my board" : undefined} onClick={solve}>
          {isBegun ? "Complete" : "Solve"}
        </Button>
      )}
    </>
  );
}

function Options() {
  if (game.value.rows)
    return (
      <CheckField
        label="Cross out what my queens rule out"
        value={crossesItself.value}
        onChange={setCrossesItself}
      />
    );
  return (
    <div class="row spread">
      <Segmented
        label="What a click does"
        value={tool.value}
        options={TOOLS}
        onChange={setter(tool)}
      />
      <div class="row">
        {game.value.n > ZOOMED_SQUARES && (
          <CheckField label="Zoom" value={isZoomed.value} onChange={setter(isZoomed)} />
        )}
        <CheckField label="Attacks" value={showsAttacks.value} onChange={setter(showsAttacks)} />
      </div>
    </div>
  );
}

export function BoardCard() {
  const { n, rows } = game.value;
  return (
    <section class="card queens-card" aria-label="Board">
      <div class="card-head crowded">
        <Segmented
          label="Game"
          value={draft.state.value.game}
          options={GAMES}
          onChange={(chosen) => draft.commit({ game: chosen })}
        />
        {rows ? (
          <RegionsTools />
        ) : (
          <NumberField label="Queens" value={n} least={1} most={MOST_QUEENS} onChange={resize} />
        )}
      </div>
      <div class="card-body">
        <Chessboard />
        {rows && isPainting.value && <Palette rows={rows} />}
        <div class="row spread play-buttons">
          <div class="row">
            <PlayButtons />
          </div>
          <div class="row tight">
            <UndoButtons draft={draft} />
            {!isPainting.value && (
              <Button
                icon={Eraser}
                label="Clear"
                kind="quiet"
                disabled={!hasMarks(game.value)}
                onClick={clearMarks}
              />
            )}
          </div>
        </div>
        <Coach />
        {!isPainting.value && <Options />}
      </div>
    </section>
  );
}
