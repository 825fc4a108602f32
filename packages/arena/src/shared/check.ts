import { refuseNumber } from "@borrowkit/common";

/** Refuses a handle, index or id that is no integer. A negative one merely finds nothing. */
export function checkKey(subject: string, value: unknown): void {
  if (!Number.isInteger(value)) refuseNumber(subject, "an integer", value);
}
