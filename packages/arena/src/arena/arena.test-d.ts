import { expectTypeOf, test } from "vitest";
import { markRaw, reactive, shallowRef } from "vue";
import { Arena, type ArenaSnapshot, type Handle } from "../index.ts";

interface Node {
  x: number;
  next?: Handle<Node>;
}

test("a handle is a number, but a number is no handle", () => {
  const nodes = new Arena<Node>();
  const handle = nodes.insert({ x: 0 });
  expectTypeOf(handle).toExtend<number>();
  expectTypeOf(nodes.get(handle)).toEqualTypeOf<Node | undefined>();
  expectTypeOf([...nodes]).toEqualTypeOf<[Handle<Node>, Node][]>();
  // @ts-expect-error: not issued by an arena
  nodes.get(handle + 1);
});

test("a handle fits neither a subtype's arena nor a supertype's", () => {
  const plain = new Arena<{ x: number }>();
  const named = new Arena<{ x: number; name: string }>();
  // @ts-expect-error: another arena's handle
  plain.get(named.insert({ x: 0, name: "" }));
  // @ts-expect-error: another arena's handle
  named.get(plain.insert({ x: 0 }));
});

test("a tag tells apart arenas of one item type", () => {
  const user = new Arena<string, "user">().insert("Ann");
  expectTypeOf(user).toEqualTypeOf<Handle<"user">>();
  // @ts-expect-error: another arena's handle
  new Arena<string, "group">().has(user);
});

test("a snapshot keeps the item type and the tag", () => {
  const users = new Arena<string, "user">();
  expectTypeOf(users.snapshot()).toEqualTypeOf<ArenaSnapshot<string, "user">>();
  expectTypeOf(Arena.restore(users.snapshot())).toEqualTypeOf<Arena<string, "user">>();
  expectTypeOf(Arena.restore<Node>(JSON.parse(""))).toEqualTypeOf<Arena<Node>>();
  // @ts-expect-error: a list of entries is no snapshot
  Arena.restore([...users]);
  // @ts-expect-error: the items are strings
  users.retain((item: number) => item);
});

test("an arena of a subtype fits where one of its supertype is read", () => {
  expectTypeOf<Arena<"a", "tag">>().toExtend<Arena<string, "tag">>();
});

test("it keeps its type in Vue's shallowRef, and in reactive with markRaw", () => {
  expectTypeOf(shallowRef(new Arena<Node>()).value).toExtend<Arena<Node>>();
  expectTypeOf(reactive({ nodes: markRaw(new Arena<Node>()) }).nodes).toExtend<Arena<Node>>();
});
