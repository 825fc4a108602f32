import { checkObject, refuseNumber } from "@borrowkit/common";

/** Refuses what is no snapshot, or is in a format that this release cannot read. */
export function checkVersion(subject: string, snapshot: { version: number }): void {
  // Most likely a whole file of JSON, which is too long to quote.
  if (typeof snapshot === "string") {
    throw new TypeError(`${subject} must be an object, got a string; parse it first`);
  }
  checkObject(subject, snapshot);
  if (snapshot.version !== 1) refuseNumber(`${subject}.version`, "1", snapshot.version);
}

/** Refuses a stated count that is not the real one, which is how a lost entry shows. */
export function checkCount(subject: string, stated: unknown, count: number, what: string): void {
  if (stated !== count) refuseNumber(subject, `${count}, the number of ${what}`, stated);
}
