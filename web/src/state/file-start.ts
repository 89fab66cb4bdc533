import { type Charset, type Clausal, ClausalError } from "clausal";

const NEWLINE = 0x0a;

/** Whole lines if there are any, so that no character is cut in two. */
async function firstBytes(file: Blob, most: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.slice(0, most).arrayBuffer());
  const end = bytes.lastIndexOf(NEWLINE) + 1;
  if (file.size <= most || end === 0) return bytes;
  // In UTF-16 the line's end has a second byte.
  return bytes.subarray(0, bytes[end] === 0 ? end + 1 : end);
}

/** About the first `most` characters of a file's text. */
export async function startOf(
  clausal: Clausal,
  file: Blob,
  most: number,
  charset?: Charset,
): Promise<string> {
  const text = await clausal.decode(await firstBytes(file, most), { charset }).catch((error) => {
    // The package unpacks only whole files.
    if (error instanceof ClausalError && error.code === "damaged-archive")
      return clausal.decode(file, { charset });
    throw error;
  });
  // A mere slice would keep the whole text in memory.
  return structuredClone(text.slice(0, most));
}
