import { setter } from "../../state/setter";
import { CheckField } from "../../ui/fields";
import { cleansMarks, showsClashes, showsTimer } from "./preferences";

const PREFERENCES = [
  ["A digit clears the pencil marks that it rules out", cleansMarks],
  ["Circle repeated digits at once", showsClashes],
  ["Show the timer", showsTimer],
] as const;

const KEYS = [
  ["Shift + digit", "Corner mark"],
  ["Ctrl + digit", "Centre mark"],
  ["Space, or Z X C V", "Digit, Corner, Centre, Highlight"],
  ["Drag, Shift + click, Shift + arrow", "Select several cells"],
  ["Ctrl + arrow", "Move, and keep the selection"],
  ["Shift + Space", "Select or drop this cell"],
  ["Double click", "Select a digit everywhere"],
  ["Ctrl + A, Escape", "Select all, or nothing"],
];

export function Settings() {
  return (
    <>
      <div>
        {PREFERENCES.map(([label, isOn]) => (
          <CheckField key={label} label={label} value={isOn.value} onChange={setter(isOn)} />
        ))}
      </div>
      <table class="groups shortcuts">
        <tbody>
          {KEYS.map(([keys, effect]) => (
            <tr key={keys}>
              <th scope="row">{keys}</th>
              <td class="muted">{effect}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
