import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { edit } from "../index.ts";
import { applyPatch, diff } from "../patch.ts";

const start = { todos: [{ id: 1, due: new Date(0) }], tags: new Set("abc"), names: new Map() };
const recipes = [
  (draft) => void draft.todos.unshift({ id: 2, due: new Date(2) }),
  (draft) => void draft.todos[1].due.setTime(1),
  (draft) => void draft.tags.delete("a"),
  (draft) => void draft.names.set(1, "Ada"),
];

test("undo and redo pass through every state", () => {
  const states = [start];
  for (const recipe of recipes) states.push(edit(states.at(-1), recipe));
  const history = recipes.map((_, index) => ({
    redo: diff(states[index], states[index + 1]),
    undo: diff(states[index + 1], states[index]),
  }));
  let state = states.at(-1);
  for (const [index, { undo }] of [...history.entries()].reverse()) {
    state = applyPatch(state, undo);
    expect(state).toEqual(states[index]);
  }
  expect([...state.tags]).toEqual([..."abc"]);
  for (const [index, { redo }] of history.entries()) {
    state = applyPatch(state, redo);
    expect(state).toEqual(states[index + 1]);
  }
});

test("a worker's copy stays in step", async ({ onTestFinished }) => {
  const built = fileURLToPath(new URL("../../dist/patch.cjs", import.meta.url));
  const worker = new Worker(
    `const { parentPort, workerData } = require("node:worker_threads");
     const { applyPatch } = require(workerData.built);
     let state = workerData.start;
     parentPort.on("message", (patch) => parentPort.postMessage((state = applyPatch(state, patch))));`,
    { eval: true, workerData: { built, start } },
  );
  onTestFinished(() => worker.terminate());
  let state = start;
  for (const recipe of recipes) {
    const next = edit(state, recipe);
    worker.postMessage(diff(state, next));
    state = next;
    expect(await once(worker, "message")).toEqual([state]);
  }
});
