/** `Uint8Array<ArrayBuffer>`, which `Blob` and `fetch` ask for, spelled for older TypeScript too. */
export type OwnBytes = ReturnType<Uint8Array["slice"]>;
