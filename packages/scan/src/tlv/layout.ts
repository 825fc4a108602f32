import { refuseNumber } from "@borrowkit/common";
import { byteOrderOf } from "../shared/check.ts";

/** The shape of a record's header: a tag, then the length of the value alone. */
export interface TlvOptions {
  /** The tag's width in bytes, from 1 to 8. Default: 4. */
  tagBytes?: number | undefined;
  /** The length's width in bytes, from 1 to 8. Default: 4. */
  lengthBytes?: number | undefined;
  /** The byte order of both fields. Default: `false`, big-endian. */
  littleEndian?: boolean | undefined;
}

/** Options that have been checked and completed. */
export interface Layout {
  tagBytes: number;
  lengthBytes: number;
  littleEndian: boolean;
}

/** Checks the options and fills in the defaults. */
export function layoutOf(call: string, options: TlvOptions): Layout {
  const littleEndian = byteOrderOf(call, options);
  const { tagBytes = 4, lengthBytes = 4 } = options;
  checkWidth(call, "tagBytes", tagBytes);
  checkWidth(call, "lengthBytes", lengthBytes);
  return { tagBytes, lengthBytes, littleEndian };
}

function checkWidth(call: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1 || value > 8) {
    refuseNumber(`${call}: ${name}`, "an integer from 1 to 8", value);
  }
}

/** An error about the record that starts at `offset`, which it also carries as a property. */
export function recordError(
  call: string,
  field: string,
  offset: number,
  problem: string,
): RangeError {
  const message = `${call}: ${field} of the record at offset ${offset} ${problem}`;
  return Object.assign(new RangeError(message), { offset });
}
