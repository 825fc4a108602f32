export * from "./conformance.ts";
export * from "./exposure-laws.ts";
export * from "./foreign-streams.ts";
