/** In every game a hint takes three presses: where to look, the reasoning, and the move. */
export type Stage = "look" | "reason" | "move";

const NEXT_PRESS = { look: "Show why", reason: "Make the move", move: "Hint" };

/** The words on the hint's button, while this hint or none is shown. */
export const nextPress = (shown?: { stage: Stage }): string => NEXT_PRESS[shown?.stage ?? "move"];
