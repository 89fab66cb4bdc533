import type { Signal } from "@preact/signals";

interface SearchFieldProps {
  label: string;
  placeholder: string;
  query: Signal<string>;
}

export function SearchField({ label, placeholder, query }: SearchFieldProps) {
  return (
    <input
      type="search"
      class="search-field"
      aria-label={label}
      placeholder={placeholder}
      value={query.value}
      onInput={(event) => {
        query.value = event.currentTarget.value;
      }}
    />
  );
}
