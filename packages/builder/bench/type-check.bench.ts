import { type Contender, type Job, work } from "@borrowkit/tooling/bench";
import { wideProgram } from "../src/testing/wide.ts";

function checking(
  name: string,
  role: "ours" | "floor",
  program: (count: number) => string,
): Contender<number> {
  return {
    name: `${name}, under TypeScript`,
    role,
    package: "typescript",
    async load(): Promise<Job<number>> {
      const { compile } = await import("../src/testing/compile.ts");
      return {
        run(count: number): string {
          const errors = compile(program(count));
          if (errors.length > 0) throw new Error(errors[0]?.text);
          return "no errors";
        },
      };
    },
  };
}

function literalProgram(count: number): string {
  const keys = Array.from({ length: count }, (_, index) => `field${index}`);
  return `
    interface Wide { ${keys.map((key) => `${key}: number`).join("; ")} }
    export const wide: Wide = { ${keys.map((key) => `${key}: 0`).join(", ")} };`;
}

export default [
  work({
    title: "type-check a 60-field builder",
    method: "One cold compile of a program that sets 60 fields in three ways.",
    once: true,
    input: () => 60,
    // A compiler is started afresh for each check, so nothing warms it.
    otherInputs: () => [],
    contenders: [
      checking("builder", "ours", (count) => wideProgram(count, "@borrowkit/builder")),
      checking("interface and object literal", "floor", literalProgram),
    ],
  }),
];
