// The small digits of a cell, placed from its top left corner.

import { digitsOf, spotsOf } from "../../boards/sudoku/digits";
import { moved, type Point, pathThrough } from "../../boards/sudoku/geometry";
import { Disc, Label, Square } from "../../boards/sudoku/shapes";
import type { Tag } from "../play/picture";

interface MarksProps {
  mask: number;
  size: number;
  isCaged: boolean;
  lit: number;
}

/** Each role has a shape as well as a colour. */
export function Badge({ role, at, room }: { role: Tag["role"]; at: Point; room: number }) {
  const [name, radius] = [`badge ${role}`, room * 0.49];
  const through = (steps: Point[], times: number) =>
    pathThrough(steps.map((step) => moved(at, step, radius * times)));
  if (role === "off") return <Square class={name} at={at} side={room * 0.92} />;
  if (role === "assumed")
    return (
      <path
        class={name}
        d={`${through(
          [
            [1, 0],
            [0, 1],
            [-1, 0],
            [0, -1],
          ],
          1.3,
        )}z`}
      />
    );
  return (
    <>
      <Disc class={name} at={at} radius={radius} />
      {role === "placed" && <Disc class="badge halo" at={at} radius={radius * 1.25} />}
      {role === "removed" && (
        <path
          class={name}
          d={through(
            [
              [-1, 1],
              [1, -1],
            ],
            0.85,
          )}
        />
      )}
    </>
  );
}

/** Beyond this many they would be too small to read, so only their number is shown. */
const MOST_SPOTS = 16;
const MOST_BADGES = 4;

export function Candidates(props: MarksProps & { tags?: Tag[]; class?: string }) {
  const { mask, size, isCaged, lit, tags = [], class: name = "" } = props;
  const spots = spotsOf(mask, size, isCaged);
  if (spots.length > MOST_SPOTS && tags.length === 0)
    return (
      <Label at={[0.5, 0.5]} height={0.35} class={`mark ${name}`}>
        ×{spots.length}
      </Label>
    );
  const roleOf = (digit: number) => tags.findLast((tag) => tag.digit === digit)?.role;
  // Badges on many candidates single out none of them, and bold type is easier to read.
  const isCrowded = spots.filter(({ digit }) => roleOf(digit) === "pattern").length > MOST_BADGES;
  return (
    <>
      {spots.map(({ digit, at, room }) => {
        const role = roleOf(digit);
        const behind = tags.find(
          (tag) => tag.digit === digit && tag.role === "assumed" && role !== tag.role,
        );
        return (
          <g key={digit}>
            {behind && <Badge role={behind.role} at={at} room={room * 1.45} />}
            {role && !(isCrowded && role === "pattern") && (
              <Badge role={role} at={at} room={room} />
            )}
            <Label
              at={at}
              height={room * (digit > 9 ? 0.72 : 0.88)}
              class={`mark ${name} ${role ? `tagged ${role}` : ""} ${digit === lit ? "lit" : ""}`}
            >
              {digit}
            </Label>
          </g>
        );
      })}
    </>
  );
}

/** Between corner marks they keep to one line, however small that makes them. */
export function CentreMarks(props: MarksProps & { hasCorners: boolean }) {
  if (props.size > 9) return <Candidates {...props} class="pencil" />;
  const digits = digitsOf(props.mask);
  const half = Math.ceil(digits.length / 2);
  const rows =
    digits.length > 5 && !props.hasCorners ? [digits.slice(0, half), digits.slice(half)] : [digits];
  const height = Math.min(props.isCaged ? 0.25 : 0.28, 1.2 / (rows[0]?.length ?? 1));
  return (
    <>
      {rows.map((row, index) => (
        <Label
          key={index}
          at={[0.5, (props.isCaged ? 0.55 : 0.52) + (index - (rows.length - 1) / 2) * height]}
          height={height}
          class="mark pencil"
        >
          {row.map((digit) => (
            <tspan key={digit} class={digit === props.lit ? "lit" : undefined}>
              {digit}
            </tspan>
          ))}
        </Label>
      ))}
    </>
  );
}

/** The corners first, and then the sides. */
const RIM: Point[] = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];

export function CornerMarks({ mask, isCaged, lit }: MarksProps) {
  const digits = digitsOf(mask);
  // A cage's sum may have the first corner.
  const places = isCaged ? RIM.slice(1) : RIM;
  return (
    <>
      {places.slice(0, digits.length).map((place, index) => {
        const isCut = index === places.length - 1 && digits.length > places.length;
        return (
          <Label
            key={index}
            at={moved([0.5, 0.5], place, isCaged ? 0.27 : 0.31)}
            height={isCaged ? 0.22 : 0.25}
            class={`mark pencil ${digits[index] === lit ? "lit" : ""}`}
          >
            {isCut ? "…" : digits[index]}
          </Label>
        );
      })}
    </>
  );
}
