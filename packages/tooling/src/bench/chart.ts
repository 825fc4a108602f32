import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { comparisons, type Measured } from "./results.ts";

interface Dot {
  name: string;
  speed: number;
}

/** Drawn at a phone's width, since an image's text shrinks with it. A wider page enlarges it. */
const width = 340;
const enlargement = 1.4;

const caption = "Speed against the fastest peer.\nEach dot is a workload, and right is faster.";

const styles = `svg { background: #fff; color: #222; font-size: 12px }
@media (prefers-color-scheme: dark) { svg { background: #1b1b1f; color: #ddd } }`;

/** Powers of two, or of ten, or of a hundred: the finest whose labels have room. */
function ticksBetween(least: number, most: number): number[] {
  const base = [2, 10].find((base) => most / least < base ** 6) ?? 100;
  const powers = Array.from({ length: 13 }, (_, index) => base ** (index - 6));
  return powers.filter((tick) => tick >= least && tick <= most);
}

/**
 * Draws a row for each package, with a dot for each workload, as an SVG document. The scale is
 * logarithmic, so a loss weighs as a win does.
 */
export function chart(packages: readonly Measured[]): string {
  const dots = packages.flatMap(({ name, races }) =>
    comparisons(races).map(({ speed }): Dot => ({ name, speed })),
  );
  const names = [...new Set(dots.map(({ name }) => name))];
  const speeds = dots.map(({ speed }) => speed);
  const [least, most] = [Math.min(1, ...speeds) / 1.2, Math.max(1, ...speeds) * 1.2];
  const shown = ticksBetween(least, most);
  const height = 75 + names.length * 24;
  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html></html>").document,
    width,
    height,
    marginLeft: 55,
    marginRight: 15,
    marginTop: 65,
    marginBottom: 10,
    x: { type: "log", domain: [least, most] },
    y: { domain: names, label: null, tickSize: 0, grid: true },
    marks: [
      Plot.gridX(shown),
      Plot.axisX(shown, {
        anchor: "top",
        // With `tickFormat`, a logarithmic scale would leave some ticks unlabelled.
        text: (tick: number) => `${Number(tick.toPrecision(3))}×`,
        label: null,
      }),
      Plot.text([caption], { frameAnchor: "top", dx: -20, dy: -60, lineHeight: 1.3 }),
      Plot.ruleX([1], { stroke: "#777" }),
      Plot.dot(dots, {
        x: "speed",
        y: "name",
        r: 4,
        fill: ({ speed }: Dot) => (speed >= 1 ? "#3b86cc" : "#d9660f"),
        fillOpacity: 0.7,
      }),
    ],
  });
  // Plot's style sheet is for use inside a web page; this file stands alone.
  svg.querySelector("style")?.remove();
  const head = `<title>Speed against the fastest peer</title><style>${styles}</style>`;
  svg.insertAdjacentHTML("afterbegin", head);
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("width", String(Math.round(width * enlargement)));
  svg.setAttribute("height", String(Math.round(height * enlargement)));
  return `${svg.outerHTML}\n`;
}
