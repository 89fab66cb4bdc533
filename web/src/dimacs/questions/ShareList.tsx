import { useSignal } from "@preact/signals";
import type { Share } from "clausal";
import { Ban, Copy, Download, Lock } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { setter } from "../../state/setter";
import { Button } from "../../ui/Button";
import { Segmented } from "../../ui/fields";
import { number } from "../../ui/format";
import { copy, download } from "../../ui/transfer";
import { VirtualList } from "../../ui/VirtualList";
import { SearchField } from "../SearchField";

const nameOf = ({ name, variable }: Share) => name ?? String(variable);
const alphabet = new Intl.Collator("en", { numeric: true });

const ORDERS = {
  File: (a: Share, b: Share) => a.variable - b.variable,
  Name: (a: Share, b: Share) => alphabet.compare(nameOf(a), nameOf(b)),
  Most: (a: Share, b: Share) => b.share - a.share,
  Least: (a: Share, b: Share) => a.share - b.share,
};
type Order = keyof typeof ORDERS;
const ORDER_OPTIONS = (Object.keys(ORDERS) as Order[]).map((order) => [order, order] as const);

/** Rounding must not make a rare variable look impossible, or a common one forced. */
function inWords(share: number): string {
  if (share === 1) return "always";
  if (share === 0) return "never";
  if (share < 0.001) return "< 0.1%";
  return share > 0.999 ? "> 99.9%" : `${(100 * share).toFixed(1)}%`;
}

/** With tabs, as spreadsheets take it. An apostrophe keeps a name from being run as a formula. */
function tableOf(shares: Share[]): string {
  const cell = (name = "") => name.replace(/\s/g, " ").replace(/^[=+\-@"]/, "'$&");
  const rows = shares.map(({ variable, name, share }) => `${variable}\t${cell(name)}\t${share}\n`);
  return `variable\tname\tshare\n${rows.join("")}`;
}

function Row({ entry }: { entry: Share }) {
  const { share } = entry;
  const Icon = share === 1 ? Lock : share === 0 ? Ban : undefined;
  return (
    <div class={`share ${Icon ? inWords(share) : ""}`}>
      <span title={nameOf(entry)}>{nameOf(entry)}</span>
      <span class="share-bar">
        <span style={{ width: `${100 * share}%` }} />
      </span>
      <span title={String(share)}>
        {Icon && <Icon size={12} aria-hidden="true" />}
        {inWords(share)}
      </span>
    </div>
  );
}

export function ShareList({ shares }: { shares: Share[] }) {
  const query = useSignal("");
  const order = useSignal<Order>("Most");
  const sorted = useMemo(() => shares.toSorted(ORDERS[order.value]), [shares, order.value]);
  const sought = query.value.trim().toLowerCase();
  const shown = useMemo(
    () =>
      sorted.filter(
        (entry) => nameOf(entry).toLowerCase().includes(sought) || inWords(entry.share) === sought,
      ),
    [sorted, sought],
  );
  const having = (value: number) => number(shares.filter(({ share }) => share === value).length);
  return (
    <>
      <div class="row">
        <Segmented
          label="Order of the shares"
          value={order.value}
          options={ORDER_OPTIONS}
          onChange={setter(order)}
        />
        <SearchField label="Find shares" placeholder="Find: a name, never" query={query} />
      </div>
      {shown.length === 0 ? (
        <p class="muted">No variable matches.</p>
      ) : (
        <VirtualList
          key={`${order.value} ${sought}`}
          label="Shares"
          count={shown.length}
          rowHeight={26}
          mostRowsShown={15}
          row={(index) => <Row entry={shown[index] as Share} />}
        />
      )}
      <div class="question">
        <p class="muted">
          {having(1)} always true, {having(0)} never. Shares come from the count, which no separate
          code checks.
        </p>
        <Button
          icon={Download}
          label="Download shares"
          onClick={() => download("shares.tsv", tableOf(sorted))}
        />
        <Button icon={Copy} label="Copy shares" onClick={() => copy(tableOf(sorted), "Shares")} />
      </div>
    </>
  );
}
