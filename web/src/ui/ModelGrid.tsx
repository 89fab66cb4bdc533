import { useSignal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { useWidth } from "./hooks";
import { literalName, type Names, searchModel } from "./model-text";
import { VirtualList } from "./VirtualList";

interface ModelGridProps {
  /** In the order of the variables. It need not have them all. */
  model: Int32Array;
  names: Names;
  label?: string;
  /** Only the literals that match this search are shown. */
  words?: string;
  /** False if `model` only lists variables. */
  hasValues?: boolean;
  assumed?: readonly number[];
  /** Makes each variable a button. */
  onChoose?(variable: number): void;
}

function stepOf(key: string, columns: number): number | undefined {
  const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns };
  return { ...steps, Home: -Infinity, End: Infinity }[key];
}

export function ModelGrid(props: ModelGridProps) {
  const { model, names, label = "Model", words = "", hasValues = true, assumed, onChoose } = props;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const found = useMemo(() => searchModel(model, names, words), [model, names, words]);
  const digits = String(Math.abs(model.at(-1) ?? 0)).length;
  const characters = useMemo(
    () =>
      Object.values(names).reduce(
        (most, name) => Math.max(most, Math.min(name.length, 18)),
        digits,
      ),
    [digits, names],
  );
  const columns = Math.max(1, Math.floor((width - 12) / (8 * characters + 26)));

  // The grid is one stop for Tab, and the arrow keys move within it.
  const wanted = useSignal(0);
  const cursor = Math.min(wanted.value, found.length - 1);
  const isMoving = useRef(false);
  const move = (event: KeyboardEvent) => {
    const step = stepOf(event.key, columns);
    if (step === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(cursor + step, found.length - 1));
    isMoving.current = next !== cursor;
    wanted.value = next;
  };
  // A row that was out of sight is drawn only after the list has scrolled to it.
  const takeFocus = (button: HTMLButtonElement | null) => {
    if (!button || !isMoving.current) return;
    isMoving.current = false;
    queueMicrotask(() => button.focus({ preventScroll: true }));
  };

  const cell = (literal: number, place: number) => {
    const variable = Math.abs(literal);
    const assumption = assumed?.find((other) => Math.abs(other) === variable);
    const state = assumption
      ? `assumed ${assumption > 0}`
      : hasValues
        ? literal > 0
        : "not assumed";
    const title = `${names[variable] ?? `Variable ${variable}`} is ${state}`;
    const face = (
      <span key={variable} class={hasValues ? String(literal > 0) : "unset"} title={title}>
        {literalName(assumption ?? literal, names)}
      </span>
    );
    if (!onChoose) return face;
    return (
      <button
        key={variable}
        ref={place === cursor ? takeFocus : undefined}
        type="button"
        class={assumption ? "assumed" : undefined}
        aria-label={title}
        tabIndex={place === cursor ? 0 : -1}
        onKeyDown={move}
        onClick={() => {
          wanted.value = place;
          onChoose(variable);
        }}
      >
        {face}
      </button>
    );
  };
  const row = (index: number) => (
    <div class="literals" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
      {Array.from(found.subarray(index * columns, (index + 1) * columns), (literal, column) =>
        cell(literal, index * columns + column),
      )}
    </div>
  );
  return (
    <div ref={frame}>
      {found.length === 0 && (
        <p class="muted">
          {model.length === 0 ? "The formula has no variables." : "No variable matches."}
        </p>
      )}
      {found.length > 0 && (
        <VirtualList
          key={words}
          label={label}
          count={Math.ceil(found.length / columns)}
          rowHeight={30}
          mostRowsShown={7}
          reveal={isMoving.current ? Math.floor(cursor / columns) : -1}
          row={row}
        />
      )}
    </div>
  );
}
