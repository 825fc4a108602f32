import type { Kind } from "../../values/kind.ts";
import type { Handler } from "../state.ts";
import { arrayHandler } from "./array.ts";
import { collectionHandlers } from "./collection.ts";
import { instanceHandlers } from "./instance.ts";
import { leafHandlers } from "./leaf.ts";
import { objectHandlers } from "./object.ts";

/** The handler of each kind. Shared values have none. */
export const handlers: Partial<Record<Kind, Handler>> = /* @__PURE__ */ listHandlers();

function listHandlers(): Partial<Record<Kind, Handler>> {
  const all = [
    ...objectHandlers(),
    arrayHandler(),
    ...collectionHandlers(),
    ...leafHandlers(),
    ...instanceHandlers(),
  ];
  return Object.fromEntries(all.map((handler) => [handler.kind, handler]));
}
