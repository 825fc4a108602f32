import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import type { Declarations } from "./declarations.ts";
import { compilerOptions } from "./options.ts";

/** A stretch of the program, as offsets. */
export interface Span {
  from: number;
  to: number;
}

/** A compile error. */
export interface Problem extends Span {
  line: number;
  message: string;
}

/** What a name is: its type, and its documentation as Markdown. */
export interface Description {
  signature: string;
  documentation: string;
}

/** A name that could be written at the cursor. */
export interface Suggestion {
  name: string;
  /** As TypeScript calls it, such as "method". */
  kind: string;
  /** Orders the suggestions that match equally well. */
  sortText: string;
}

/** Answers an editor's questions. Each brings the whole program, so that none sees a stale one. */
export interface LanguageService {
  problems(code: string): Problem[];
  describe(code: string, offset: number): (Span & Description) | undefined;
  suggest(code: string, offset: number): { from?: number; suggestions: Suggestion[] };
  describeSuggestion(code: string, offset: number, name: string): Description | undefined;
}

const file = "/program.ts";

function description(
  info: Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">,
): Description {
  const examples = info.tags?.filter(({ name }) => name === "example") ?? [];
  const texts = [info.documentation, ...examples.map(({ text }) => text)];
  return {
    signature: ts.displayPartsToString(info.displayParts),
    documentation: texts.map(ts.displayPartsToString).join("\n\n"),
  };
}

/** Starts TypeScript's language service on a project of one program and `declarations`. */
export function createLanguageService(declarations: Declarations): LanguageService {
  const system = createSystem(new Map(Object.entries(declarations)));
  const project = createVirtualTypeScriptEnvironment(system, [], ts, compilerOptions);

  function reading(code: string): ts.LanguageService {
    // The project takes an empty file for a missing one.
    const text = code || "\n";
    if (system.readFile(file) !== text) project.createFile(file, text);
    return project.languageService;
  }

  return {
    problems(code): Problem[] {
      const service = reading(code);
      const syntax = service.getSyntacticDiagnostics(file);
      const errors = syntax.length > 0 ? syntax : service.getSemanticDiagnostics(file);
      return errors.map(({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        line: code.slice(0, start).split("\n").length,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }));
    },
    describe(code, offset): (Span & Description) | undefined {
      const info = reading(code).getQuickInfoAtPosition(file, offset);
      if (!info) return undefined;
      return { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), ...description(info) };
    },
    suggest(code, offset): ReturnType<LanguageService["suggest"]> {
      const found = reading(code).getCompletionsAtPosition(file, offset, {});
      const suggestions = (found?.entries ?? [])
        .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
        .map(({ name, kind, sortText }) => ({ name, kind, sortText }));
      const span = found?.optionalReplacementSpan;
      return { ...(span && { from: span.start }), suggestions };
    },
    describeSuggestion(code, offset, name): Description | undefined {
      const service = reading(code);
      const details = service.getCompletionEntryDetails(
        file,
        offset,
        name,
        {},
        undefined,
        {},
        undefined,
      );
      return details && description(details);
    },
  };
}
