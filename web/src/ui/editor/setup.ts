import "./adopted-styles";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  type Extension,
  RangeSetBuilder,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  placeholder,
  ViewPlugin,
} from "@codemirror/view";

/** How an editor names itself and colours its text. */
export interface Language {
  label: string;
  placeholder: string;
  /** Its groups match, in this order: comments, keywords, signs, and zeros that end a clause. */
  tokens: RegExp;
}

export const DIMACS: Language = {
  label: "DIMACS input",
  placeholder: "p cnf 3 2\n1 -2 0\n2 3 0",
  tokens:
    /((?<!\S)(?:[cC](?!\S)|#|%).*|^\s*[cC*].*)|(^\s*p\s+wcnf[\s\d]*|^\s*[pP]\s+\w+(?:\s+\d+){0,2}|^\s*h(?!\S))|([-−]\d+)|((?<!\S)0(?!\S))/g,
};

const TOKENS = ["comment", "keyword", "sign", "zero"].map((name) =>
  Decoration.mark({ class: `token-${name}` }),
);

function highlighting(regexp: RegExp): Extension {
  const matcher = new MatchDecorator({
    regexp,
    decoration: (match) => TOKENS[match.slice(1).findIndex(Boolean)] ?? null,
  });
  return ViewPlugin.define(
    (view) => ({
      decorations: matcher.createDeco(view),
      update(update) {
        this.decorations = matcher.updateDeco(update, this.decorations);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

/** The offset of a line and column from the solver, kept within the text. */
export function offsetOf(doc: Text, line: number, column: number): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column - 1, to);
}

/** Marks clauses, given as the solver's `coreRanges`. */
export const markCore = StateEffect.define<Int32Array | undefined>();

function coreDecorations(doc: Text, ranges: Int32Array = new Int32Array()): DecorationSet {
  const mark = Decoration.mark({ class: "core-clause" });
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = 0; at < ranges.length; at += 4) {
    const [line = 1, column = 1, endLine = 1, endColumn = 1] = ranges.subarray(at, at + 4);
    const [from, to] = [offsetOf(doc, line, column), offsetOf(doc, endLine, endColumn)];
    if (from < to) builder.add(from, to, mark);
  }
  return builder.finish();
}

const coreMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const effect = transaction.effects.find((candidate) => candidate.is(markCore));
    if (effect) return coreDecorations(transaction.newDoc, effect.value);
    return transaction.docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Left to itself, Chromium types over a selection with inline styles, which the security policy blocks. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const range = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0) : undefined;
    if (event.inputType !== "insertText" || !range || range.collapsed) return false;
    // The editor may not have heard of the browser's selection yet, but its own can reach off screen.
    if (view.state.selection.main.empty) {
      const anchor = view.posAtDOM(range.startContainer, range.startOffset);
      view.dispatch({
        selection: { anchor, head: view.posAtDOM(range.endContainer, range.endOffset) },
      });
    }
    const typing = { userEvent: "input.type", scrollIntoView: true };
    view.dispatch(view.state.update(view.state.replaceSelection(event.data ?? ""), typing));
    return true;
  },
});

export function editorSetup(language: Language): Extension {
  return [
    lineNumbers(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    highlighting(language.tokens),
    coreMarks,
    typingOverSelection,
    placeholder(language.placeholder),
    EditorView.contentAttributes.of({ "aria-label": language.label, tabindex: "0" }),
  ];
}
