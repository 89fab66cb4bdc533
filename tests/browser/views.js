// The Queens view speaks a player's words, and keeps the solver's one click in.

import { expectVerdict, newVisitor, openView as openOther, visit } from "../support/pages.js";

/** Opens any view, Queens too, and waits for the verdict on its example. */
export async function openView(route, options) {
  if (route !== "#/queens") return openOther(route, options);
  const page = await visit(route, await newVisitor(options));
  await expectVerdict(page, /^8 queens can be placed/);
  return page;
}

export const showQueensEncoding = (page) => page.getByText("How the solver sees it").click();
