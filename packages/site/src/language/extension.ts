import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { type Diagnostic, linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Remote } from "comlink";
import type { Description, LanguageService, Problem } from "./service.ts";

/** CodeMirror's icon for each of TypeScript's kinds that it names differently. */
const icons: Record<string, string> = {
  alias: "variable",
  const: "constant",
  getter: "property",
  let: "variable",
  parameter: "variable",
  string: "text",
  var: "variable",
};

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** Our comments use no Markdown but code, so the text alternates between prose and code. */
function card({ signature, documentation }: Description): HTMLElement {
  const prose = (text: string): HTMLElement =>
    element("p", ...text.split("`").map((part, at) => (at % 2 ? element("code", part) : part)));
  const blocks = documentation
    .split(/```\w*/)
    .map((part, at) => (at % 2 ? element("pre", part.trim()) : prose(part.trim())));
  const dom = element("div", element("pre", signature), ...blocks);
  dom.className = "playground-card";
  return dom;
}

function completions(service: Remote<LanguageService>): CompletionSource {
  return async (context) => {
    const { pos, explicit, state } = context;
    if (!explicit && !context.matchBefore(/[\w$./]/)) return null;
    const code = state.doc.toString();
    const { from, suggestions } = await service.suggest(code, pos);
    return {
      from: from ?? context.matchBefore(/[\w$]*/)?.from ?? pos,
      validFor: /^[\w$]*$/,
      options: suggestions.map(({ name, kind, sortText }) => ({
        label: name,
        type: icons[kind] ?? kind,
        sortText: sortText + name,
        async info(): Promise<Node | null> {
          const details = await service.describeSuggestion(code, pos, name);
          return details ? card(details) : null;
        },
      })),
    };
  };
}

/** Gives an editor compile errors, hover and completion. `report` gets each new list of errors. */
export function typeChecking(
  service: Remote<LanguageService>,
  report: (problems: Problem[]) => void,
): Extension {
  return [
    linter(
      async (view): Promise<Diagnostic[]> => {
        const { doc } = view.state;
        const problems = await service.problems(doc.toString());
        if (view.state.doc === doc) report(problems);
        return problems.map(({ from, to, message }) => ({ from, to, message, severity: "error" }));
      },
      { delay: 300 },
    ),
    hoverTooltip(async ({ state }, offset): Promise<Tooltip | null> => {
      const found = await service.describe(state.doc.toString(), offset);
      return found
        ? { pos: found.from, end: found.to, create: () => ({ dom: card(found) }) }
        : null;
    }),
    autocompletion({ override: [completions(service)] }),
  ];
}
