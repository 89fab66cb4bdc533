import "./editor.css";
import type { Document, DocumentState } from "../../state/document";
import { TaskError } from "../Callout";
import { CodePage } from "../reading/CodePage";
import { TextMessages } from "../TextMessages";
import { Editor, type EditorProps, revealPosition } from "./Editor";
import { LargeFile } from "./LargeFile";

/** The editor, or in its place the summary of a large file. */
export function DocumentPane<State extends DocumentState>(props: EditorProps<State>) {
  const { file } = props.document.draft.state.value;
  if (!file) return <Editor {...props} />;
  const { document } = props;
  const { charset } = document.readAs.value;
  return (
    <LargeFile key={file.key} file={file} charset={charset} onClose={() => document.closeFile()} />
  );
}

export function Messages<State extends DocumentState>({ document }: { document: Document<State> }) {
  const { text, file } = document.draft.state.value;
  return (
    <>
      <TaskError task={document.loading} />
      <CodePage
        text={text}
        onOpen={(again, readAs) => document.openFile(again, { readAs } as Partial<State>)}
      />
      <TextMessages
        text={text}
        error={document.reading.error.value}
        warnings={document.warnings.value}
        onReveal={file ? undefined : revealPosition}
      />
    </>
  );
}
