import { notify, notifyError } from "../state/notices";

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // Not at once: the browser reads a large file for a while after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function chooseFile(onChosen: (file: File) => void): void {
  const input = document.createElement("input");
  input.type = "file";
  input.addEventListener("change", () => input.files?.[0] && onChosen(input.files[0]));
  input.click();
}

export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${what} copied.`);
  } catch {
    notifyError(new Error("the browser does not allow it here"), "Nothing was copied");
  }
}
