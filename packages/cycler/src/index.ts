export { type Cycle, type CycleOptions, cycle } from "./rotation/cycle.ts";
