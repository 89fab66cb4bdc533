import { Callout } from "../ui/Callout";
import { Reading } from "../ui/reading/Reading";
import { importedOnBoard } from "./loading";

/** How the text on the board was read, for as long as its givens are there. */
export function ImportNotes() {
  const file = importedOnBoard.value;
  if (!file) return null;
  return (
    <Reading
      understood={file}
      error={undefined}
      parse={() => Promise.resolve(file)}
      chosen={{}}
      onChoose={() => undefined}
      isLogic={false}
    >
      {file.masks && (
        <Callout tone="warning">
          The eliminated candidates were left out of the board, which has only the filled cells. The
          verdict obeys them, but hints and what is shown on the board do not.
        </Callout>
      )}
      {file.warnings?.map(({ line, column, message }) => (
        <Callout key={`${line}:${column}`} tone="warning">
          Line {line}: {message}.
        </Callout>
      ))}
    </Reading>
  );
}
