import { useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import { useRef } from "preact/hooks";
import { Button } from "./Button";
import { useWindowEvent } from "./hooks";

/** A view takes either one file or all that are chosen together. */
type FileInputProps = { onFile(file: File): void } | { onFiles(files: File[]): void };

/** An "Open" button. While it is shown, a file may also be dropped anywhere on the page. */
export function FileInput(props: FileInputProps) {
  const input = useRef<HTMLInputElement>(null);
  const isDragging = useSignal(false);
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const open = (files: File[]) => {
    if (!files[0]) return;
    if ("onFiles" in props) props.onFiles(files);
    else props.onFile(files[0]);
  };

  useWindowEvent("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    isDragging.value = true;
  });
  useWindowEvent("dragleave", (event) => {
    if (!event.relatedTarget) isDragging.value = false;
  });
  useWindowEvent("drop", (event) => {
    isDragging.value = false;
    const files = Array.from(event.dataTransfer?.files ?? []);
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    open(files);
  });

  return (
    <>
      <Button icon={FolderOpen} onClick={() => input.current?.click()}>
        Open
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={"onFiles" in props}
        onChange={({ currentTarget }) => {
          open(Array.from(currentTarget.files ?? []));
          currentTarget.value = "";
        }}
      />
      {isDragging.value && <div class="drop-cover">Drop the file to open it</div>}
    </>
  );
}
