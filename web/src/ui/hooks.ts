import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";

/** Listens on the window for as long as the component is shown. */
export function useWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  handler: (event: WindowEventMap[Name]) => void,
): void {
  const latest = useRef(handler);
  latest.current = handler;
  useLayoutEffect(() => {
    const listener = (event: WindowEventMap[Name]) => latest.current(event);
    addEventListener(name, listener, true);
    return () => removeEventListener(name, listener, true);
  }, [name]);
}

export function isTyping(event: Event): boolean {
  return (
    event.target instanceof Element &&
    event.target.closest("input, textarea, [contenteditable]") !== null
  );
}

/** Text that is pasted anywhere but into a field. A tick box or a radio button takes none. */
export function usePastedText(onText: (text: string) => void): void {
  useWindowEvent("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    const isOnChoice = document.activeElement?.matches("[type=radio], [type=checkbox]");
    if (text && (isOnChoice || !isTyping(event))) onText(text);
  });
}

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y, outside text fields. */
export function useUndoKeys(history: { undo(): void; redo(): void }): void {
  useWindowEvent("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event) || (key !== "z" && key !== "y"))
      return;
    event.preventDefault();
    if (key === "z" && !event.shiftKey) history.undo();
    else history.redo();
  });
}

export function useWidth(element: RefObject<HTMLElement | null>): number {
  const width = useSignal(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      width.value = entry?.contentRect.width ?? 0;
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, width]);
  return width.value;
}

/** Whether the element is still to be scrolled to: less than `pixels` of it has come up from below. */
export function useIsBelowScreen(element: RefObject<HTMLElement | null>, pixels: number): boolean {
  const isBelow = useSignal(false);
  useLayoutEffect(() => {
    const watched = element.current;
    if (!watched) return;
    const measure = () => {
      isBelow.value = watched.getBoundingClientRect().top > innerHeight - pixels;
    };
    measure();
    // The margin above makes a jump past the whole screen count as a crossing too.
    const observer = new IntersectionObserver(measure, {
      root: document,
      rootMargin: `100000px 0px -${pixels}px 0px`,
    });
    observer.observe(watched);
    return () => observer.disconnect();
  }, [element, pixels, isBelow]);
  return isBelow.value;
}
