export * from "./check.ts";
export * from "./keys.ts";
export * from "./refuse.ts";
export * from "./show.ts";
export * from "./values.ts";
