import { checkBoolean, checkObject } from "@borrowkit/common";
import type { Draft } from "../values/mutability.ts";
import { applyPatchesIn } from "./core/apply-patches.ts";
import type { Dialect, Patch, PatchListener } from "./core/dialect.ts";
import { createDraftIn, produceIn, produceWithPatchesIn } from "./core/produce.ts";
import { finishDraft } from "./manual-drafts.ts";
import type { produce } from "./produce.ts";
import type { produceWithPatches } from "./produce-with-patches.ts";
import { createDialect } from "./rules.ts";
import type { StrictMode } from "./types.ts";

/**
 * The same functions, with a setting for freezing of their own. The other settings do nothing.
 *
 * @example
 * ```ts
 * import { Immer } from "@borrowkit/cow/immer";
 *
 * const { produce } = new Immer({ autoFreeze: false });
 * Object.isFrozen(produce([1], (draft) => void draft.push(2))); // => false
 * ```
 */
export class Immer {
  private readonly dialect: Dialect = createDialect();

  /** As the function `produce`. It can be passed on without its instance. */
  produce: typeof produce = ((base: unknown, recipe?: unknown, listener?: PatchListener) =>
    produceIn(this.dialect, base, recipe, listener)) as typeof produce;

  /** As the function `produceWithPatches`. It can be passed on without its instance. */
  produceWithPatches: typeof produceWithPatches = ((base: unknown, recipe?: unknown) =>
    produceWithPatchesIn(this.dialect, base, recipe)) as typeof produceWithPatches;

  constructor(
    config: {
      autoFreeze?: boolean | undefined;
      useProxies?: boolean | undefined;
      useStrictIteration?: boolean | undefined;
      useStrictShallowCopy?: StrictMode | undefined;
    } = {},
  ) {
    checkObject("Immer: config", config);
    this.setAutoFreeze(config.autoFreeze ?? true);
  }

  /** As the function `createDraft`. */
  createDraft<T extends object>(base: T): Draft<T> {
    return createDraftIn(this.dialect, base) as Draft<T>;
  }

  /** As the function `finishDraft`. */
  finishDraft<T>(draft: T | Draft<T>, listener?: PatchListener): T {
    return finishDraft(draft, listener);
  }

  /** As the function `applyPatches`. */
  applyPatches<T>(base: T, patches: readonly Patch[]): T {
    return applyPatchesIn(this.dialect, base, patches) as T;
  }

  /** Sets whether the results of this instance are deeply frozen. */
  setAutoFreeze(isOn: boolean): void {
    checkBoolean("Immer.setAutoFreeze: isOn", isOn);
    this.dialect.autoFreeze = isOn;
  }

  /** Does nothing: a copy always has the own enumerable properties. */
  setUseStrictShallowCopy(_mode: StrictMode): void {}

  /** Does nothing: symbol keys always count. */
  setUseStrictIteration(_isStrict: boolean): void {}

  /** Does nothing: drafts are always proxies. */
  setUseProxies(_usesProxies: boolean): void {}
}
