import languageWorkerUrl from "virtual:language-worker";
import { wrap } from "comlink";
import { useData } from "vitepress";
import { defineComponent, h, onMounted, onUnmounted, ref, type VNode, watch } from "vue";
import { typeChecking } from "../language/extension.ts";
import type { LanguageService } from "../language/service.ts";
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

function note(text: string): Line[] {
  return [{ kind: "log", text }];
}

function pane(name: string, attributes: object, lines: Line[]): VNode {
  const all = { class: "playground-output", "aria-label": name, tabindex: 0, ...attributes };
  return h("section", [h("h2", name), h("div", all, lines.map(lineOfOutput))]);
}

export default defineComponent(() => {
  const { isDark } = useData();
  const host = ref<Element>();
  const output = ref<Line[]>([]);
  const status = ref(hint);
  const types = ref(note("Loading TypeScript…"));
  let editor: Editor;
  let languageWorker: Worker;
  let stop: (() => void) | undefined;

  function reset(text: string): void {
    stop?.();
    output.value = [];
    status.value = text;
  }

  function keepInAddress(): void {
    history.replaceState(history.state, "", hashFor(editor.code));
  }

  async function copyLink(): Promise<void> {
    keepInAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      status.value = "Link copied.";
    } catch {
      // A page served without HTTPS has no clipboard, and a user can refuse it.
      status.value = "Copy the link from the address bar.";
    }
  }

  function run(): void {
    reset("Running…");
    keepInAddress();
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
    languageWorker = new Worker(languageWorkerUrl);
    languageWorker.onerror = (): void => {
      types.value = note("TypeScript could not load, so types are not checked.");
    };
    const checking = typeChecking(wrap<LanguageService>(languageWorker), (problems) => {
      const errors = problems.map(
        ({ line, message }): Line => ({ kind: "error", from: line, text: message }),
      );
      types.value = errors.length > 0 ? errors : note("No errors.");
    });
    editor = createEditor(host.value as Element, run, checking);
    watch(isDark, editor.setDark, { immediate: true });
    open();
    addEventListener("hashchange", open);
  });
  onUnmounted(() => {
    removeEventListener("hashchange", open);
    stop?.();
    editor.destroy();
    languageWorker.terminate();
  });

  return () => [
    h("div", { class: "playground-bar" }, [
      h("button", { type: "button", onClick: run }, "Run"),
      h("button", { type: "button", class: "secondary", onClick: copyLink }, "Copy link"),
      h("span", { role: "status" }, status.value),
    ]),
    h("div", { class: "playground-panes" }, [
      h("div", { ref: host, class: "playground-editor" }),
      pane("Output", { role: "log" }, output.value),
      pane("Type check", { role: "region", "aria-live": "polite" }, types.value),
    ]),
  ];
});
