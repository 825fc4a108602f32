import type { Case } from "./cases.ts";
import type { Host } from "./host.ts";
import type { Report } from "./runner.ts";

/** What a report comes to. */
export interface Verdict {
  summary: string;
  failures: string[];
}

function missingApi(code: string, error: string, lacks: Host["lacks"] = {}): string | undefined {
  const [message = ""] = error.split("\n");
  return Object.entries(lacks).find(([api, entries]) => {
    const word = new RegExp(`\\b${api}\\b`);
    const needed = word.test(code) || entries.some((name) => code.includes(`"@borrowkit/${name}"`));
    return needed && word.test(message);
  })?.[0];
}

/** Sorts a report's errors into skips, for an API that the host lacks, and failures. */
export function judge(report: Report, cases: readonly Case[], lacks: Host["lacks"]): Verdict {
  const failures: string[] = [];
  const skips: string[] = [];
  let passed = 0;
  for (const [name, error] of Object.entries(report)) {
    const code = cases.find((each) => each.name === name)?.code ?? "";
    const api = error === null ? undefined : missingApi(code, error, lacks);
    if (error === null) passed++;
    else if (api) skips.push(api);
    else failures.push(`${name}: ${error.split("\n", 4).join("\n  ")}`);
  }
  const reasons = [...new Set(skips)].sort().join(", ");
  const parts = [
    `${passed} passed`,
    failures.length > 0 && `${failures.length} FAILED`,
    skips.length > 0 && `${skips.length} skipped for lack of ${reasons}`,
  ];
  return { summary: parts.filter(Boolean).join(", "), failures };
}
