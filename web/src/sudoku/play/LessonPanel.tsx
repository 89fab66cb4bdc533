import type { SudokuStep } from "clausal";
import { ChevronLeft, ChevronRight, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Button } from "../../ui/Button";
import { TaskError } from "../../ui/Callout";
import { Badge } from "../board/Candidates";
import { picture } from "../board/scene";
import { Caveat } from "../Caveat";
import { coaching, finishing, isSolved, remark } from "./coach";
import { closeLesson, lesson, showLink, shownStep } from "./explanation";
import type { Lesson, Tag } from "./picture";
import { showsTimer } from "./preferences";
import { clockTime } from "./timer";

interface PanelProps {
  tone: string;
  title: string;
  /** It has much to say, and on a low screen takes the keypad's place. */
  isLong?: boolean;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

function Panel({ tone, title, isLong, tools, children }: PanelProps) {
  return (
    <div class={`lesson ${tone} ${isLong ? "long" : ""}`} tabIndex={0}>
      <div class="lesson-tools">{tools}</div>
      <h2>{title}</h2> <Caveat />
      {children}
    </div>
  );
}

const close = <Button icon={X} label="Close" kind="quiet" onClick={closeLesson} />;

/** Before the first link comes the whole argument. */
function LinkPager({ count, link = -1 }: { count: number; link?: number }) {
  return (
    <>
      <Button
        icon={ChevronLeft}
        label="Previous link"
        kind="quiet"
        disabled={link < 0}
        onClick={() => showLink(link > 0 ? link - 1 : undefined)}
      />
      <span>{link < 0 ? `${count} link${count > 1 ? "s" : ""}` : `${link + 1} of ${count}`}</span>
      <Button
        icon={ChevronRight}
        label="Next link"
        kind="quiet"
        onClick={() => showLink(link + 1 < count ? link + 1 : undefined)}
      />
    </>
  );
}

const ROLES: [Tag["role"], string][] = [
  ["assumed", "supposed"],
  ["on", "then true"],
  ["off", "then false"],
  ["placed", "placed"],
  ["removed", "removed"],
];

/** Spells out the first cell that the `text` names. */
function CellName({ text }: { text: string }) {
  const [name, row, column] = /\br(\d+)c(\d+)/.exec(text) ?? [];
  return name ? <li>{`${name} is row ${row}, column ${column}`}</li> : null;
}

function Legend({ step, text }: { step: SudokuStep; text: string }) {
  const shown = new Set(picture.value?.tags.map(({ role }) => role));
  // Without a supposition, the two roles are the two colours of a colouring.
  const isColouring = !step.candidates.some(({ role }) => role === "assumed");
  const colours: Record<string, string> = isColouring ? { on: "one colour", off: "the other" } : {};
  return (
    <ul class="legend">
      {ROLES.filter(([role]) => shown.has(role)).map(([role, words]) => (
        <li key={role}>
          <svg viewBox="-0.2 -0.2 0.4 0.4" aria-hidden="true">
            <Badge role={role} at={[0, 0]} room={0.29} />
          </svg>
          {colours[role] ?? words}
        </li>
      ))}
      <CellName text={text} />
    </ul>
  );
}

function Teaching({ about, stage, link }: Lesson) {
  const step = "step" in about ? about.step : undefined;
  const { look, sentence, move } = "step" in about ? about.step : about.mistake;
  const [tone, title] = step ? ["hint", step.title] : ["warning", "A mistake"];
  if (stage === "look")
    return (
      <Panel tone={tone} title={step ? "Where to look" : title} tools={close}>
        {look}
      </Panel>
    );
  if (stage === "move" && !shownStep.value)
    return (
      <Panel tone={tone} title={title} tools={close}>
        {move}
      </Panel>
    );
  const links = step?.links ?? [];
  const reason = links[link ?? -1]?.sentence ?? sentence;
  const shownMove = stage === "move" && link === undefined ? move : "";
  const tools = (
    <>
      {links.length > 0 && <LinkPager count={links.length} link={link} />}
      {close}
    </>
  );
  return (
    <Panel tone={tone} title={title} tools={tools} isLong>
      {reason}
      {shownMove && <b> {shownMove}</b>}
      {step && <Legend step={step} text={`${reason} ${shownMove}`} />}
    </Panel>
  );
}

function Message() {
  if (isSolved.value && !shownStep.value)
    return (
      <Panel
        tone="checked solved"
        title={`Solved${showsTimer.value ? ` in ${clockTime}` : ""}`}
        isLong
      >
        Every cell is filled, and every rule holds. Well done.
      </Panel>
    );
  if (lesson.value) return <Teaching {...lesson.value} />;
  if (remark.value)
    return (
      <Panel tone={remark.value.tone} title="Your board" tools={close}>
        {remark.value.text}
      </Panel>
    );
  return null;
}

export function LessonPanel() {
  return (
    <div class="live lesson-place" aria-live="polite">
      <TaskError task={coaching} />
      <TaskError task={finishing} />
      <Message />
    </div>
  );
}
