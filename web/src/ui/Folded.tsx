import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Disclosure } from "./fields";

/** A disclosure whose content is not made until it is first opened. */
export function Folded({ title, children }: { title: string; children: ComponentChildren }) {
  const wasOpened = useSignal(false);
  return (
    <div
      onToggleCapture={() => {
        wasOpened.value = true;
      }}
    >
      <Disclosure title={title}>{wasOpened.value && children}</Disclosure>
    </div>
  );
}
