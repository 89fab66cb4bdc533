import type { ComponentType } from "preact";
import type { Shareable } from "../state/draft";

export interface ViewModule {
  View: ComponentType;
  draft: Shareable;
  /** Runs each time the view is shown, once any share link has been opened. */
  enter?(): void;
}

export interface ViewEntry {
  route: string;
  tab: string;
  title: string;
  summary: string;
  load(): Promise<ViewModule>;
}

/** The site's views, in the order of their tabs. The first is the default. */
export const VIEWS: [ViewEntry, ...ViewEntry[]] = [
  {
    route: "dimacs",
    tab: "DIMACS",
    title: "Solve a formula",
    summary:
      "Paste clauses or drop a file. Nothing leaves your browser, and every model is checked.",
    load: () => import("../dimacs"),
  },
  {
    route: "sudoku",
    tab: "Sudoku",
    title: "Sudoku",
    summary: "Play with hints that teach, or set a puzzle of your own, classic or variant.",
    load: () => import("../sudoku"),
  },
  {
    route: "queens",
    tab: "Queens",
    title: "Queens",
    summary:
      "Play the classic puzzle or the daily game with coloured regions, with hints that teach.",
    load: () => import("../queens"),
  },
  {
    route: "steps",
    tab: "Steps",
    title: "Step by step",
    summary:
      "Watch the textbook procedures work, one rule at a time, or make the choices yourself.",
    load: () => import("../steps"),
  },
  {
    route: "formulas",
    tab: "Formulas",
    title: "Formulas",
    summary: "Write logic and constraints in your own names, and ask what follows from them.",
    load: () => import("../formulas"),
  },
  {
    route: "problems",
    tab: "Problems",
    title: "Problems",
    summary: "Colour, schedule, route and wire. Edit the picture, and the solver follows.",
    load: () => import("../problems"),
  },
  {
    route: "classes",
    tab: "Classes",
    title: "Polynomial classes",
    summary: "See whether a formula is easy and why, and find literals that no model needs.",
    load: () => import("../classes"),
  },
];
