import { applyCopies } from "./apply-patches.ts";
import { createSettings, type Settings } from "./drafts/dialect.ts";
import { createDraftIn, produceIn, produceWithPatchesIn } from "./engine.ts";
import { finishDraft } from "./produce.ts";
import type { Produce, ProduceWithPatches } from "./recipe-types.ts";
import type { Draft, Finished, Objectish, Patch, PatchListener, StrictMode } from "./types.ts";

/** The settings that an instance of `Immer` starts with. */
interface Config {
  autoFreeze?: boolean | undefined;
  useStrictShallowCopy?: StrictMode | undefined;
  useStrictIteration?: boolean | undefined;
  /** Has no effect. */
  useProxies?: boolean | undefined;
}

/**
 * The same functions with settings of their own, for a library that must not change everyone's.
 *
 * @example
 * ```ts
 * import { Immer } from "@borrowkit/immer";
 *
 * const unfrozen = new Immer({ autoFreeze: false });
 * Object.isFrozen(unfrozen.produce({ n: 0 }, (draft) => void draft.n++)); // => false
 * ```
 */
export class Immer {
  private readonly settings: Settings = createSettings();

  /** Works without its instance as `this`. */
  produce: Produce = ((base: unknown, recipe?: unknown, listener?: PatchListener) =>
    produceIn(this.settings, base, recipe, listener)) as Produce;

  /** Works without its instance as `this`. */
  produceWithPatches: ProduceWithPatches = ((base: unknown, recipe?: unknown) =>
    produceWithPatchesIn(this.settings, base, recipe)) as ProduceWithPatches;

  constructor(config?: Config) {
    this.setAutoFreeze(config?.autoFreeze ?? true);
    this.setUseStrictShallowCopy(config?.useStrictShallowCopy ?? false);
    this.setUseStrictIteration(config?.useStrictIteration ?? false);
  }

  /** Returns a draft that is finished with the settings of this instance. */
  createDraft<T extends Objectish>(base: T): Draft<T> {
    return createDraftIn(this.settings, base) as Draft<T>;
  }

  /** Ends a draft from `createDraft`. */
  finishDraft<D>(draft: D, listener?: PatchListener): Finished<D> {
    return finishDraft(draft, listener);
  }

  /** Returns `base` with `patches` applied. */
  applyPatches<T extends Objectish>(base: T, patches: readonly Patch[]): T {
    return applyCopies(this.settings, base, patches) as T;
  }

  /** Sets whether results are deeply frozen. */
  setAutoFreeze(isOn: boolean): void {
    this.settings.autoFreeze = isOn;
  }

  /** Sets whether a copy keeps the properties that are not enumerable. */
  setUseStrictShallowCopy(mode: StrictMode): void {
    this.settings.strictCopy = mode;
  }

  /** Sets whether assigned objects are searched for drafts under symbols and hidden keys. */
  setUseStrictIteration(isStrict: boolean): void {
    this.settings.strictIteration = isStrict;
  }

  /** Returns what `setUseStrictIteration` was last given. */
  shouldUseStrictIteration(): boolean {
    return this.settings.strictIteration;
  }

  /** Does nothing: drafts are always proxies. */
  setUseProxies(_usesProxies: boolean): void {}
}
