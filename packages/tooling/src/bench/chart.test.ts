import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { chart } from "./chart.ts";

const race = (ours, peer) => ({
  rows: [
    { role: "ours", nanoseconds: ours },
    { role: "peer", nanoseconds: peer },
  ],
});

test("draws a row for each package and a dot for each workload, as a standalone SVG", () => {
  const svg = chart([
    { name: "mixed", races: [race(1, 120), race(50, 1)] },
    { name: "unmeasured", races: [] },
  ]);
  const { document } = parseHTML(svg);
  const texts = [...document.querySelectorAll("text")].map((text) => text.textContent);
  const fills = [...document.querySelectorAll("circle")].map((dot) => dot.getAttribute("fill"));

  expect(svg).toContain('xmlns="http://www.w3.org/2000/svg"');
  expect(texts).toEqual(expect.arrayContaining(["mixed", "0.1×", "1×", "10×"]));
  expect(texts).not.toContain("unmeasured");
  expect(new Set(fills).size).toBe(2);
});

test.each([
  [2, ["0.5×", "1×", "2×"]],
  [100, ["0.01×", "0.1×", "1×", "10×", "100×"]],
  [10_000, ["0.0001×", "0.01×", "1×", "100×", "10000×"]],
])("has few enough labels for a phone when speeds reach %d×", (most, labels) => {
  const svg = chart([{ name: "spread", races: [race(1, most), race(most, 1)] }]);
  expect(svg.match(/[\d.]+×/g)).toEqual(labels);
});
