import { listed } from "../ui/format";
import { ignored } from "./grid";

export const caveatOn = (unknown: string[]): string =>
  `This is about the puzzle without what is not known here: ${listed(unknown)}.`;

/** Goes with every answer, so that none passes for an answer about the puzzle as it was set. */
export function Caveat() {
  return ignored.value.length > 0 ? <b class="caveat">{caveatOn(ignored.value)} </b> : null;
}
