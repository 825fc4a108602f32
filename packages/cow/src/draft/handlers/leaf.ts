import { bytesOf } from "@borrowkit/common";
import { timeOf } from "../../values/built-ins.ts";
import { isSameBytes } from "../../values/bytes.ts";
import type { LeafKind } from "../../values/kind.ts";
import { fieldsOf, type Properties } from "../../values/properties.ts";
import { shallowCopy } from "../../values/shallow-copy.ts";
import { isSameList } from "../change-check.ts";
import { markChanged } from "../copy.ts";
import { draftOf, isOutsider, noteAdded, noteUntrapped } from "../create.ts";
import { defineHandler } from "../handler.ts";
import { HiddenField } from "../hidden-field.ts";
import type { ChangeCheck, Handler } from "../state.ts";

/** Sums up what a leaf holds apart from its properties. Binary data has none, but its bytes. */
type Summary = ((leaf: never) => unknown) | undefined;

/** What a leaf held at some time. */
interface Memory {
  readonly parts: unknown[];
  readonly bytes: ArrayBuffer | undefined;
}

/**
 * A date, a regular expression, a URL or binary data is drafted as a real copy, and checked for
 * changes at the end. Native code refuses a proxy of one, and `.buffer` would get round it.
 */
export function leafHandlers(): Handler[] {
  return [
    leafHandler("date", timeOf),
    leafHandler("dateSubclass", timeOf),
    leafHandler("regexp", (pattern: RegExp) => `${pattern}${pattern.lastIndex}`),
    leafHandler("url", String),
    leafHandler("buffer", undefined),
    leafHandler("view", undefined),
  ];
}

/** The handler of one kind of leaf. */
export function leafHandler(kind: LeafKind, summarize: Summary): Handler {
  function partsOf(leaf: object, fields = fieldsOf(leaf, kind)): unknown[] {
    const parts = [summarize?.(leaf as never)];
    for (const key of fields) parts.push(key, (leaf as Properties)[key]);
    return parts;
  }

  /** Bytes are compared with those of `reference`, which keeps them, or else with a copy. */
  function remember(leaf: object, fields?: PropertyKey[], reference?: object): Memory {
    const bytes = summarize ? undefined : (reference ?? bytesOf(leaf as ArrayBuffer).slice());
    return { parts: partsOf(leaf, fields), bytes: bytes as ArrayBuffer | undefined };
  }

  function hasChanged(leaf: object, { parts, bytes }: Memory): boolean {
    if (!isSameList(parts, partsOf(leaf))) return true;
    return bytes !== undefined && !isSameBytes(bytesOf(bytes), bytesOf(leaf as ArrayBuffer));
  }

  return defineHandler(kind, {
    partsOf,
    start(state): object {
      const { scope, base } = state;
      const fields = fieldsOf(base, kind);
      const leaf = shallowCopy(scope.rules.call, base, kind, fields) as Properties;
      for (const key of fields) leaf[key] = draftOf(state, leaf[key]);
      state.copy = leaf;
      state.notes = remember(leaf, fields, isOutsider(state) ? undefined : base);
      noteUntrapped(state);
      return new HiddenField(leaf, state);
    },
    watch(leaf): ChangeCheck {
      const memory = remember(leaf);
      return () => hasChanged(leaf, memory);
    },
    afterRecipe(state): void {
      if (!hasChanged(state.draft, state.notes as Memory)) return;
      for (const part of partsOf(markChanged(state))) noteAdded(state.scope, part);
    },
  });
}
