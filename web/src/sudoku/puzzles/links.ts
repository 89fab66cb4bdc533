// Links that hold a puzzle in the f-puzzles format.

async function packed(json: string): Promise<string> {
  const { default: lz } = await import("lz-string");
  return lz.compressToBase64(json);
}

export const fPuzzlesLink = async (json: string): Promise<string> =>
  `https://www.f-puzzles.com/?load=${await packed(json)}`;

export const sudokuPadLink = async (json: string): Promise<string> =>
  `https://sudokupad.app/?puzzleid=fpuzzles${encodeURIComponent(await packed(json))}`;
