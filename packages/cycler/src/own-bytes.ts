/**
 * `Uint8Array<ArrayBuffer>`, which Web Crypto and `Blob` ask for, in a spelling that TypeScript
 * before 5.7 can read too.
 */
export type OwnBytes = ReturnType<Uint8Array["slice"]>;
