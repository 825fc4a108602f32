import { marked } from "marked";
import { expect, test } from "vitest";
import { packageFigures, summaryFigures, withEntrySizes, withFigures } from "./figures.ts";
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

test("a README names the worst and the best workload and the conditions", () => {
  const text = packageFigures(mixed);
  expect(text).toContain("over 2 workloads");
  expect(text).toContain('Worst: 0.25× on "loss", against Rival 1.0.0.');
  expect(text).toContain("Median: 2.00×");
  expect(text).toContain('Best: 4.00× on "win, Node 20"');
  expect(text).toContain("Node 20.1.0 (some workloads on 24.1.0 too) on a laptop");
  expect(text).toContain("performance.md#cow");
});

test.each([
  [pkg(), "has the sizes of single imports"],
  [pkg(race("a", 20, 10, "floor"), race("b", 50, 10, "floor")), '- 2.00× on "a".\n- 5.00× on "b".'],
  [pkg(race("only", 10, 15)), ': 1.50× on "only"'],
])("a package with few comparisons claims no range against peers", (measured, expected) => {
  expect(packageFigures(measured)).toContain(expected);
  expect(packageFigures(measured)).not.toContain("Worst");
});

test("the summary has a row for each package with a peer", () => {
  const text = summaryFigures([mixed, { ...pkg(), name: "cell" }]);
  expect(text).toContain("| cow | 2 | 2.00× | 0.25× to 4.00× |");
  expect(text).not.toContain("cell");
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

test("a note stands only beside a loss", () => {
  const noted = (title, ours) => ({ ...race(title, ours, 10), note: `Why ${title}.` });
  const page = performancePage([pkg(noted("lost", 20), noted("tied", 11), noted("won", 5))]);
  expect(page.match(/Why \w+/g)).toEqual(["Why lost"]);
});

test("an entry's size goes into its own row", () => {
  const table = "| `a` | Up to 9 kB | ? kB |\n| `a/b` | More | 12.00 kB |\n| `c` | Other | 1 kB |";
  expect(
    withEntrySizes(
      table,
      new Map([
        ["a", 1234],
        ["a/b", 500],
      ]),
    ),
  ).toBe("| `a` | Up to 9 kB | 1.23 kB |\n| `a/b` | More | 0.50 kB |\n| `c` | Other | 1 kB |");
});
