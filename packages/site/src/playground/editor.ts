import { javascript } from "@codemirror/lang-javascript";
import { Compartment, type Extension, Prec } from "@codemirror/state";
import { oneDark } from "@codemirror/theme-one-dark";
import { EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";

/** A TypeScript editor. */
export interface Editor {
  code: string;
  setDark(isDark: boolean): void;
  destroy(): void;
}

/** Puts an editor in `parent`. Ctrl+Enter, or ⌘Enter, calls `run`. */
export function createEditor(parent: Element, run: () => void, extension: Extension): Editor {
  const theme = new Compartment();
  const runAndConsumeKey = (): boolean => {
    run();
    return true;
  };
  const view = new EditorView({
    parent,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      Prec.high(keymap.of([{ key: "Mod-Enter", run: runAndConsumeKey }])),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      theme.of([]),
      extension,
    ],
  });
  return {
    get code(): string {
      return view.state.doc.toString();
    },
    set code(insert: string) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    setDark: (isDark) => view.dispatch({ effects: theme.reconfigure(isDark ? oneDark : []) }),
    destroy: () => view.destroy(),
  };
}
