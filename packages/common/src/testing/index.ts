export * from "./conformance.ts";
export * from "./exposure-laws.ts";
