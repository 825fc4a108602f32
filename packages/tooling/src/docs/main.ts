import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { failOn } from "../failure.ts";
import { packageAt, pagesOf, sourceFiles } from "../workspace.ts";
import { missingExamples } from "./completeness.ts";
import { fromMarkdown, fromTsDoc } from "./extract.ts";
import { pageProblems } from "./pages.ts";
import { verify } from "./verify.ts";

function markdownAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(path, name));
}

/** Runs the examples of the package in the current folder, and those in the Markdown at `paths`. */
export async function main(paths: string[]): Promise<void> {
  const pkg = packageAt(process.cwd());
  const pages = [...pagesOf(pkg), ...paths.flatMap(markdownAt)];
  const examples = [
    ...pages.flatMap((page) => fromMarkdown(page, readFileSync(page, "utf8"))),
    ...sourceFiles(pkg).flatMap((file) =>
      fromTsDoc(relative(pkg.dir, file), readFileSync(file, "utf8")),
    ),
  ];
  const gaps = pkg.manifest.private ? [] : [...(await missingExamples(pkg)), ...pageProblems(pkg)];
  failOn([...gaps, ...verify(examples, join(pkg.dir, ".cache/docs"))]);
  console.log(`${pkg.manifest.name}: ${examples.length} examples compile and give what they show`);
}
