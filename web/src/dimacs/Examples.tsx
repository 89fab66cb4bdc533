import { signal } from "@preact/signals";
import type { ExampleFamily } from "clausal";
import { useEffect } from "preact/hooks";
import { Task } from "../state/task";
import { Button } from "../ui/Button";
import { TaskError } from "../ui/Callout";
import { NumberField, SelectField } from "../ui/fields";
import { document, draft, loadExample } from "./input";
import { WRITTEN_EXAMPLES } from "./written-examples";

const listing = new Task();
const families = signal<ExampleFamily[]>([]);
const chosenName = signal("random");
const changed = signal<Record<string, number>>({});

export function Examples({ onLoaded }: { onLoaded(): void }) {
  useEffect(() => {
    listing.run(async ({ clausal }) => {
      families.value = await clausal.exampleFamilies();
    });
  }, []);
  const all = [...families.value, ...WRITTEN_EXAMPLES];
  const family = all.find(({ name }) => name === chosenName.value);
  const load = async () => {
    const written = WRITTEN_EXAMPLES.find((example) => example === family);
    if (written)
      draft.replace({ text: written.text, file: null, readAs: {} }, `Loaded “${written.title}”.`);
    if (written || (await loadExample(chosenName.value, changed.value))) onLoaded();
  };
  return (
    <section class="card-body examples" aria-label="Examples">
      <TaskError task={listing} />
      <div class="row fields">
        <SelectField
          label="Family"
          value={chosenName.value}
          options={all.map(({ name, title }) => [name, title] as const)}
          onChange={(name) => {
            chosenName.value = name;
            changed.value = {};
          }}
        />
        {family?.parameters.map(({ name, least, most, usual }) => (
          <NumberField
            key={name}
            label={name.length > 1 ? name.charAt(0).toUpperCase() + name.slice(1) : name}
            value={changed.value[name] ?? usual}
            least={least}
            most={most}
            onChange={(value) => {
              changed.value = { ...changed.value, [name]: value };
            }}
          />
        ))}
      </div>
      <p class="muted">{family?.summary}</p>

      <div class="row">
        <Button disabled={document.loading.isRunning.value} onClick={load}>
          Load example
        </Button>
      </div>
    </section>
  );
}
