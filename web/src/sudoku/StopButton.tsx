import { Square } from "lucide-preact";
import type { Task } from "../state/task";
import { Button } from "../ui/Button";

/** Shown once any of the tasks has run for long enough to notice. */
export function StopButton({ tasks }: { tasks: Task[] }) {
  if (!tasks.some((task) => task.isRunning.value)) return null;
  const stop = () => {
    for (const task of tasks) task.stop();
  };
  return (
    <div class="after-a-while">
      <Button icon={Square} onClick={stop}>
        Stop
      </Button>
    </div>
  );
}
