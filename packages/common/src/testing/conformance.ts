import { describe } from "vitest";
import { abortLaws } from "./abort-laws.ts";
import { closingLaws } from "./closing-laws.ts";
import { readingLaws } from "./reading-laws.ts";
import { foreignStreamLaws, iteratorLaws } from "./stream-laws.ts";
import type { Subject } from "./subject.ts";

export { mapPieces, type Piece, type ReadOptions, type Subject, type Visit } from "./subject.ts";

/**
 * Declares the tests that every function which takes a source must pass:
 *
 *     conformance("lines", {
 *       bodies: true,
 *       iterate: (source, options) => mapPieces(lines(source, options), (line) => `${line}\n`),
 *     });
 */
export function conformance(name: string, subject: Subject): void {
  describe(`${name} as a reader of sources`, () => {
    readingLaws(subject);
    closingLaws(subject);
    foreignStreamLaws(subject);
    if ("iterate" in subject) iteratorLaws(subject);
    if (subject.signal ?? true) abortLaws(subject);
  });
}
