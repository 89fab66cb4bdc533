import { useId } from "preact/hooks";

/** A term of art, which shows its meaning on hover, focus and tap. */
export function Term({ meaning, children }: { meaning: string; children: string }) {
  const id = useId();
  return (
    <span class="term">
      <button
        type="button"
        aria-describedby={id}
        // Safari does not focus a button that is tapped.
        onClick={(event) => event.currentTarget.focus()}
        onKeyDown={(event) => event.key === "Escape" && event.currentTarget.blur()}
      >
        {children}
      </button>
      <span id={id} role="tooltip">
        {meaning}
      </span>
    </span>
  );
}
