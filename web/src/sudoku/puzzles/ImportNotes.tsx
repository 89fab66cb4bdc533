import { Callout } from "../../ui/Callout";
import { sentence } from "../../ui/format";
import { Reading } from "../../ui/reading/Reading";
import { importedOnBoard } from "./loading";

/** How the text on the board was read, for as long as its givens are there. */
export function ImportNotes() {
  const file = importedOnBoard.value;
  if (!file) return null;
  // The unknown rules are named for as long as the puzzle is kept, and not only here.
  const warnings = file.warnings?.filter(({ code }) => code !== "unknown-rule");
  return (
    <Reading
      understood={file}
      error={undefined}
      parse={() => Promise.resolve(file)}
      chosen={{}}
      onChoose={() => undefined}
      isLogic={false}
    >
      {warnings?.map(({ line, message }, index) => (
        <Callout key={index} tone="warning">
          {sentence(file.rules ? message : `line ${line}: ${message}`)}
        </Callout>
      ))}
    </Reading>
  );
}
