import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { comparisons, type Measured } from "./results.ts";

interface Dot {
  name: string;
  speed: number;
}

const ticks: readonly number[] = [0.001, 0.01, 0.03, 0.1, 0.25, 0.5, 1, 2, 4, 10, 30, 100, 1000];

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
  const shown = ticks.filter((tick) => tick >= least && tick <= most);
  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html></html>").document,
    width: 680,
    height: 70 + names.length * 26,
    marginLeft: 80,
    marginTop: 55,
    x: { type: "log", domain: [least, most] },
    y: { domain: names, label: null, tickSize: 0, grid: true },
    marks: [
      Plot.gridX(shown),
      Plot.axisX(shown, {
        anchor: "top",
        // With `tickFormat`, a logarithmic scale would leave some ticks unlabelled.
        text: (tick: number) => `${tick}×`,
        label: "Speed against the fastest peer: one dot for each workload, and right is faster",
        labelAnchor: "center",
        labelArrow: false,
        labelOffset: 45,
      }),
      Plot.ruleX([1], { stroke: "#777" }),
      Plot.dot(dots, {
        x: "speed",
        y: "name",
        r: 5,
        fill: ({ speed }: Dot) => (speed >= 1 ? "#2f74b5" : "#d9660f"),
        fillOpacity: 0.6,
      }),
    ],
  });
  // Plot's own `style` option assigns to a property that linkedom makes read-only.
  svg.setAttribute("style", "background: white; color: #222; font-size: 12px");
  // Plot's style sheet is for use inside a web page; this file stands alone.
  svg.querySelector("style")?.remove();
  svg.insertAdjacentHTML("afterbegin", "<title>Speed against the fastest peer</title>");
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${svg.outerHTML}\n`;
}
