import type { Handler, PatchMaker } from "../engine.ts";

/** What the `enable…` functions have loaded. It stays out of a bundle that does not call them. */
export const plugIns: {
  collections?: Pick<Handler, "start" | "addNotes" | "finish">;
  patches?: PatchMaker;
} = {};

/** Throws for a feature that was used before the function that loads it was called. */
export function refuseDisabled(call: string, feature: string, enable: string): never {
  throw new TypeError(`${call}: ${feature} must be enabled; call ${enable}() once, at the start`);
}
