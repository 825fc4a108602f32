export type { TlvOptions } from "./tlv/layout.ts";
export { readTlv, type TlvRecord } from "./tlv/read-tlv.ts";
export { type TlvInput, writeTlv } from "./tlv/write-tlv.ts";
