import { useData } from "vitepress";
import { defineComponent, h, onMounted, onUnmounted, ref, type VNode, watch } from "vue";
import { codeIn, hashFor } from "./address.ts";
import { createEditor, type Editor } from "./editor.ts";
import type { Line } from "./messages.ts";
import { limitSeconds, start } from "./runner.ts";

const welcome = `import { edit } from "@borrowkit/cow";
import { peekable } from "@borrowkit/iter";

const chars = peekable("keyword: value");
chars.peekWhile((char) => char !== ":").join(""); // =>
chars.peek(); // =>

const before = { todos: [{ done: false }], tags: ["home"] };
const after = edit(before, (draft) => {
  for (const todo of draft.todos) todo.done = true;
});
console.log(after, "shares its tags:", after.tags === before.tags);
`;

const hint = `Ctrl+Enter or ⌘Enter runs it too, for up to ${limitSeconds} seconds.`;

function lineOfOutput({ kind, text, from }: Line): VNode {
  const where = from ? h("span", { class: "where" }, `line ${from}: `) : null;
  return h("div", { class: kind }, [where, h("span", text)]);
}

export default defineComponent(() => {
  const { isDark } = useData();
  const host = ref<Element>();
  const output = ref<Line[]>([]);
  const status = ref(hint);
  let editor: Editor;
  let stop: (() => void) | undefined;

  function reset(text: string): void {
    stop?.();
    output.value = [];
    status.value = text;
  }

  function run(): void {
    reset("Running…");
    // The address then holds the program, to reload or to share.
    history.replaceState(history.state, "", hashFor(editor.code));
    stop = start(editor.code, {
      print: (line) => output.value.push(line),
      end(): void {
        status.value = output.value.some(({ kind }) => kind === "error") ? "Failed." : "Finished.";
      },
    });
  }

  // Anyone can make such an address, so its code is shown and waits to be run.
  function open(): void {
    reset(hint);
    editor.code = codeIn(location.hash) ?? welcome;
  }

  onMounted(() => {
    editor = createEditor(host.value as Element, run);
    watch(isDark, editor.setDark, { immediate: true });
    open();
    addEventListener("hashchange", open);
  });
  onUnmounted(() => {
    removeEventListener("hashchange", open);
    stop?.();
    editor.destroy();
  });

  const log = { class: "playground-output", role: "log", "aria-label": "Output", tabindex: 0 };
  return () => [
    h("div", { class: "playground-bar" }, [
      h("button", { type: "button", onClick: run }, "Run"),
      h("span", { role: "status" }, status.value),
    ]),
    h("div", { class: "playground-panes" }, [
      h("div", { ref: host }),
      h("div", log, output.value.map(lineOfOutput)),
    ]),
  ];
});
