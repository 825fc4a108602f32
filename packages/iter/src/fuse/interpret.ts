import { isEnd, orUndefined } from "../shared/end.ts";
import { add } from "../shared/tally.ts";
import { flatMap } from "../sync/adapters.ts";
import { find, fold, toArray } from "../sync/collect.ts";
import type { Cursor } from "../sync/cursor.ts";
import { drop, dropWhile, ItemStage, take } from "../sync/item-stage.ts";
import { open } from "../sync/open.ts";
import type { Source } from "../sync/types.ts";
import type { Ending, Fn, Run, Stage } from "./plan.ts";

function attach(source: Cursor<unknown>, stage: Stage, value: unknown): Cursor<unknown> {
  if (stage.kind === "take") return take(source, stage.operand);
  if (stage.kind === "drop") return drop(source, stage.operand);
  const { kind, operand } = stage;
  const fn = (item: unknown, index: number): Source<unknown> =>
    operand(item, index, value) as Source<unknown>;
  if (kind === "flatMap") return flatMap("flatMap", "fn's result", source, fn);
  return kind === "dropWhile" ? dropWhile(source, fn) : new ItemStage(source, kind, fn);
}

function finish(items: Cursor<unknown>, ending: Ending, initial: unknown, value: unknown): unknown {
  const fn = ending.fn as Fn;
  const search = (wanted: boolean): unknown =>
    find(items, (item, index) => !!fn(item, index, value) === wanted);
  switch (ending.kind) {
    case "toArray":
      return toArray(items);
    case "reduce":
      return fold(items, (result, item, index) => fn(result, item, index, value), initial);
    case "sum":
      return fold(items, add, 0);
    case "count":
      return fold(items, (count) => count + 1, 0);
    case "find":
      return orUndefined(search(true));
    case "some":
      return !isEnd(search(true));
    case "every":
      return isEnd(search(false));
    case "forEach":
      return fold(items, (_, item, index) => void fn(item, index, value), undefined);
  }
}

/** Runs a definition on the engine of `iter`, for where code may not be generated. */
export function interpret(stages: readonly Stage[], ending: Ending): Run {
  const { makeInitial } = ending;
  return (source, value) => {
    const initial = makeInitial?.(value);
    let items = open("fuse", source);
    for (const stage of stages) items = attach(items, stage, value);
    return finish(items, ending, initial, value);
  };
}
