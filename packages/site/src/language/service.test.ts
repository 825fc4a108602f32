import { expect, test } from "vitest";
import { conceptPackages } from "../../../tooling/src/workspace.ts";
import { portableEntries } from "../playground/module-table.ts";
import { offeredExamples } from "../testing/examples.ts";
import { declarationsFor } from "./declarations.ts";
import { createLanguageService } from "./service.ts";

const entries = portableEntries(conceptPackages());
const service = createLanguageService(declarationsFor([...entries.values()]));
const messages = (code) => service.problems(code).map(({ message }) => message);
const names = (code, offset = code.length) =>
  service.suggest(code, offset).suggestions.map(({ name }) => name);

test.each([
  ['import { peekabel } from "@borrowkit/iter";', "Did you mean 'peekable'?"],
  ['import { iter } from "@borrowkit/itre";', "Cannot find module '@borrowkit/itre'"],
  ["document.title;", "Cannot find name 'document'"],
  ["const a = ;", "Expression expected"],
  [
    'import { partial } from "@borrowkit/partial"; partial((n: number) => n, "1");',
    "'string' is not assignable",
  ],
  // Without the declarations of builder's dependency, a schema would be `any`.
  ['import { required } from "@borrowkit/builder"; required(1);', "StandardSchemaV1"],
])("reports %s", (code, message) => {
  expect(messages(code)).toEqual([expect.stringContaining(message)]);
});

test("an empty program has no errors, and the next one is still checked", () => {
  expect(messages("")).toEqual([]);
  expect(service.problems("\nmissing")).toMatchObject([{ line: 2, from: 1, to: 8 }]);
});

test("describes a function with its example", () => {
  const code = 'import { range } from "@borrowkit/iter";';
  const expected = { documentation: expect.stringContaining("```ts") };
  expect(service.describe(code, 10)).toMatchObject({ from: 9, to: 14, ...expected });
  expect(service.describeSuggestion(`${code}r`, code.length + 1, "range")).toMatchObject(expected);
});

test("suggests a builder's setters, and a package's exports", () => {
  const start = 'import { builder, required } from "@borrowkit/builder";';
  const code = `${start} builder({ id: required<number>() }).`;
  expect(names(code)).toContain("withId");
  expect(service.describeSuggestion(code, code.length, "with").signature).toContain("(values:");
  expect(names('import {  } from "@borrowkit/iter";', 9)).toContain("peekable");
});

test("an example that opens in the playground has only the compile errors that it announces", () => {
  const surprises = offeredExamples().flatMap((code) => {
    const problems = service.problems(code);
    const found = [...new Set(problems.map(({ line }) => line))];
    const announced = code.split("\n").filter((text) => text.includes("// Compile error"));
    return found.length === announced.length ? [] : [{ code, problems }];
  });
  expect(surprises).toEqual([]);
});
