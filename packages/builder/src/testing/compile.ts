import { join } from "node:path";
import ts from "typescript";

/** Compiles `source` as a strict module in the package's folder, and gives the errors in it. */
export function compile(
  source: string,
  options: ts.CompilerOptions = {},
): { line: number; text: string }[] {
  const path = join(process.cwd(), "consumer.ts").replaceAll("\\", "/");
  const settings: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts"],
    types: [],
    skipLibCheck: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    ...options,
  };
  const host = ts.createCompilerHost(settings);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], settings, host);
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(path))
    .map(({ file, start = 0, messageText }) => ({
      line: file?.fileName === path ? file.getLineAndCharacterOfPosition(start).line : -1,
      text: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
}
