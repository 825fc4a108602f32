import { marked } from "marked";
import { expect, test } from "vitest";
import { packageFigures, summaryFigures, withFigures } from "./figures.ts";
import { performancePage } from "./page.ts";

const race = (title, ours, other, role = "peer", node = "20.1.0") => ({
  title,
  method: "Sums `a | b` in a Map<K>.",
  node,
  rows: [
    { name: "ours", role: "ours", nanoseconds: ours },
    { name: "Rival", role, package: "rival", version: "1.0.0", nanoseconds: other },
  ],
});
const sizes = [{ name: "everything", size: 1234 }];
const pkg = (...races) => ({ name: "cow", hardware: "a laptop", races, sizes });
const mixed = pkg(
  race("win", 10, 40),
  race("win", 10, 20, "peer", "24.1.0"),
  race("loss", 40, 10),
  race("alone", 30, 10, "floor"),
);

test("a README names the worst and the best workload, the conditions and the sizes", () => {
  const text = packageFigures(mixed);
  expect(text).toContain("over all 2 workloads");
  expect(text).toContain('Worst: 0.25× on "loss", against Rival 1.0.0.');
  expect(text).toContain("Median: 2.00×");
  expect(text).toContain('Best: 4.00× on "win, Node 20"');
  expect(text).toContain("One workload has no peer. There the package takes 3.00× the time");
  expect(text).toContain("Node 20.1.0 (some workloads on 24.1.0 too) on a laptop");
  expect(text).toContain("| everything | 1.23 kB |");
});

test.each([
  [pkg(), "has no speed comparison"],
  [pkg(race("a", 20, 10, "floor"), race("b", 50, 10, "floor")), "takes 2.00× to 5.00× the time"],
  [pkg(race("only", 10, 15)), ': 1.50× on "only"'],
])("a package with few comparisons claims no range against peers", (measured, expected) => {
  expect(packageFigures(measured)).toContain(expected);
  expect(packageFigures(measured)).not.toContain("Worst");
});

test("the summary has a row for each package", () => {
  const text = summaryFigures([mixed, { ...pkg(), name: "cell" }]);
  expect(text).toContain("| cow | 2 | **0.25×** loss | 2.00× | **4.00×** win, Node 20 |");
  expect(text).toContain("| cell | 0 |");
});

test("the page has one table for a package, whatever characters its text holds", () => {
  const page = performancePage([mixed]);
  const tables = marked.lexer(page).filter(({ type }) => type === "table");
  expect(tables.map(({ rows }) => rows.map((cells) => cells[1].text))).toEqual([
    ["4.00×", "2.00×", "0.25×", ""],
  ]);
  expect(marked.parse(page)).toContain("<code>a | b</code> in a Map&lt;K&gt;.");
  expect(page).toContain("rival 1.0.0");
});

test("only the text between the markers is replaced, and it is taken literally", () => {
  const once = withFigures("a\n<!-- figures -->\nold\n<!-- /figures -->\nb", "$& new");
  expect(once).toBe("a\n<!-- figures -->\n\n$& new\n\n<!-- /figures -->\nb");
  expect(withFigures(once, "$& new")).toBe(once);
  expect(withFigures("none", "")).toBeUndefined();
});
