import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const FOLDERS = ["browser", "install", "scripts"];

function project(name, folder, exclude = []) {
  return { extends: true, test: { name, include: [`${folder}/**/*.test.js`], exclude } };
}

/** The installation tests build for minutes, and would leave a core idle if they came last. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ project }) => (project.name === "install" ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Each project is a part of scripts/test. `api` takes every test that no other one claims.
    projects: [
      project(
        "api",
        "tests",
        FOLDERS.map((name) => `tests/${name}/**`),
      ),
      ...FOLDERS.map((name) => project(name, `tests/${name}`)),
    ],
    // The tests load the built package as its users do, not as Vite would transform it.
    server: { deps: { external: [/\/dist\//] } },
    // Generous, as no test is about speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: "100%",
    sequence: { sequencer: LongestFirst },
    expect: { poll: { timeout: 20_000 } },
  },
});
