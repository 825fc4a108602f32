import { expect, test } from "vitest";
import {
  BuildError,
  builder,
  defaulted,
  derived,
  extend,
  nested,
  optional,
  required,
} from "./index.ts";

test("a name from two parts, in any order, by different callers", () => {
  const name = builder({ first: required<string>(), last: required<string>() }, (parts) => {
    const empty = Object.keys(parts).filter((key) => parts[key] === "");
    if (empty.length > 0)
      throw new BuildError(empty.map((key) => ({ path: [key], message: "empty" })));
    return `${parts.first} ${parts.last}`;
  });
  const addFirst = (draft) => draft.withFirst("Homer");
  const addLast = (draft) => draft.withLast("Simpson");

  expect(addLast(addFirst(name)).build()).toBe("Homer Simpson");
  expect(addFirst(addLast(name)).build()).toBe("Homer Simpson");
  expect(() => addFirst(name).build()).toThrow("build: last: missing");
  expect(() => addLast(name).withFirst("").build()).toThrow("build: first: empty");
});

test("attributes added in a loop", () => {
  let link = builder({ href: optional<string>(), rel: optional<string>() });
  const earlier = [];
  for (const [key, value] of [
    ["href", "/home"],
    ["rel", "next"],
  ]) {
    earlier.push(link);
    link = link.with({ [key]: value });
  }
  expect(link.build()).toEqual({ href: "/home", rel: "next" });
  expect(earlier.map((each) => each.build())).toEqual([{}, { href: "/home" }]);
});

test("fixtures: sequences, lists, traits and nested overrides", () => {
  let lastId = 0;
  const account = builder({
    id: defaulted(() => ++lastId),
    roles: defaulted(() => ["reader"]),
    address: nested(builder({ city: defaulted(() => "Oslo"), zip: defaulted(() => "0150") })),
  });
  const user = extend(account, { email: derived(({ id }) => `user${id}@example.com`) });
  const admin = (draft) => draft.update("roles", (roles) => [...roles, "admin"]);
  const inBergen = (draft) => draft.withAddress((address) => address.withCity("Bergen"));

  const list = Array.from({ length: 2 }, () => user.build());
  expect(list.map(({ email }) => email)).toEqual(["user1@example.com", "user2@example.com"]);
  const local = inBergen(user);
  expect(admin(local).build()).toEqual({
    id: 3,
    roles: ["reader", "admin"],
    address: { city: "Bergen", zip: "0150" },
    email: "user3@example.com",
  });
  expect(local.build().address).not.toBe(local.build().address);
});
