import { checkArray, isObject } from "@borrowkit/common";
import type { Properties } from "../../values/properties.ts";
import type { AnyOperation, Path } from "../operation.ts";
import { parsePointer, showPath } from "../pointer.ts";
import { isEqual } from "./is-equal.ts";
import { OperationError, refuseOperation } from "./operation-error.ts";
import { WorkingCopy } from "./working-copy.ts";

function pathIn(operation: Properties, name: "path" | "from"): Readonly<Path> {
  const path = operation[name];
  if (Array.isArray(path)) return path;
  const expectation = `${name} must be an array of keys or a JSON Pointer`;
  if (typeof path !== "string") refuseOperation(expectation, path, TypeError);
  return parsePointer(path) ?? refuseOperation(expectation, path, SyntaxError);
}

function valueIn(operation: Properties): unknown {
  return "value" in operation
    ? operation.value
    : refuseOperation("value must be given", undefined, TypeError);
}

function move(copy: WorkingCopy, from: Readonly<Path>, path: Readonly<Path>): void {
  const value = copy.get(from);
  if (copy.isInside(path, from))
    throw new OperationError("a value cannot be moved into itself", RangeError);
  if (path.length > 0) copy.write("remove", from);
  copy.write("add", path, value);
}

function test(copy: WorkingCopy, path: Readonly<Path>, expected: unknown): void {
  const actual = copy.get(path);
  copy.settle(actual);
  if (!isEqual(actual, expected))
    refuseOperation("the value must equal the one tested for", actual);
}

function applyOperation(copy: WorkingCopy, operation: Properties): void {
  if (!isObject(operation)) refuseOperation("it must be an object", operation, TypeError);
  const { op } = operation;
  const path = pathIn(operation, "path");
  if (op === "add" || op === "replace") copy.write(op, path, valueIn(operation));
  else if (op === "remove") copy.write(op, path);
  else if (op === "move") move(copy, pathIn(operation, "from"), path);
  else if (op === "copy") copy.write("add", path, copy.share(copy.get(pathIn(operation, "from"))));
  else if (op === "test") test(copy, path, valueIn(operation));
  else refuseOperation("op must be add, remove, replace, move, copy or test", op, TypeError);
}

function locate(operation: Properties, index: number): string {
  if (!isObject(operation)) return `operation ${index}`;
  const from = operation.from === undefined ? "" : ` from ${showPath(operation.from)}`;
  return `operation ${index} at ${showPath(operation.path)}${from}`;
}

/**
 * Returns `base` with `patch` applied. The result shares every untouched part with `base`, and
 * neither argument is changed. Paths are arrays of keys or JSON Pointers.
 *
 * @throws `RangeError` if an operation does not fit, and `TypeError` or `SyntaxError` if it is
 * malformed. The message gives its index and path.
 * @example
 * ```ts
 * import { applyPatch } from "@borrowkit/cow/patch";
 *
 * applyPatch({ tags: ["a"] }, [{ op: "add", path: "/tags/-", value: "b" }]); // => { tags: ["a", "b"] }
 * applyPatch({}, [{ op: "remove", path: ["a"] }]); // throws RangeError: applyPatch: operation 0 at ["a"]
 * ```
 */
export function applyPatch<T>(base: T, patch: readonly AnyOperation[]): T {
  checkArray("applyPatch: patch", patch);
  const copy = new WorkingCopy(base);
  for (const [index, operation] of patch.entries()) {
    try {
      applyOperation(copy, operation);
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      throw new error.Failure(`applyPatch: ${locate(operation, index)}: ${error.problem}`);
    }
  }
  return copy.finish() as T;
}
