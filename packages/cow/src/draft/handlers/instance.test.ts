import { describe, expect, test } from "vitest";
import { CLONE, clone, current, edit, original } from "../../index.ts";
import { Bag, Point, Registry, Vault } from "../../testing/classes.ts";

describe("an instance with [CLONE]", () => {
  test("is copied by a write to a field, a setter or a method", () => {
    const point = new Point(1, [{}]);
    expect(edit(point, (d) => void d.x++)).toStrictEqual(new Point(2, [{}]));
    expect(edit(point, (d) => void Object.assign(d, { double: 6 })).x).toBe(3);
    expect(edit(point, (d) => d.tag("a")).tags).toEqual([{}, "a"]);
    expect(point).toStrictEqual(new Point(1, [{}]));
  });

  test("is not changed by members that only read", () => {
    const point = new Point(1);
    const next = edit(point, (d) => {
      expect([d.double, d.isOrigin(), d.isOrigin.call(new Point(0))]).toEqual([2, false, true]);
      expect([d instanceof Point, d.constructor]).toEqual([true, Point]);
    });
    expect(next).toBe(point);
  });

  test("shares its untouched fields even if [CLONE] is deep", () => {
    class Deep extends Point {
      [CLONE]() {
        return new Deep(this.x, clone(this.tags));
      }
    }
    const deep = new Deep(0, [{}]);
    expect(edit(deep, (d) => void d.x++).tags).toBe(deep.tags);
  });

  test("has its arrow functions run on the copy", () => {
    const callback = () => 1;
    class Counter {
      n = 0;
      callback = callback;
      increment = () => ++this.n;
      [CLONE]() {
        return Object.assign(new Counter(), { n: this.n });
      }
    }
    const counter = new Counter();
    const next = edit(counter, (d) => void [d.increment(), expect(d.callback).toBe(callback)]);
    expect([counter.n, next.n]).toEqual([0, 1]);
  });

  test("is refused if an inherited [CLONE] would drop its class", () => {
    class Pixel extends Point {}
    const message =
      "[CLONE] of Pixel must return a new instance of that class, got Point; give its class a [CLONE] method, or share the class if it never changes";
    expect(() => edit(new Pixel(0), (d) => void d.x++)).toThrow(new TypeError(`edit: ${message}`));
    expect(() => clone(new Pixel(0))).toThrow(new TypeError(`clone: ${message}`));
  });

  test("is refused if [CLONE] returns the same one", () => {
    const same = { n: 0, [CLONE]: () => same };
    expect(() => edit(same, (d) => void d.n++)).toThrow(
      "must return a new instance of that class, got the same one",
    );
  });
});

describe("an instance with [CLONE] and private state", () => {
  test("has its methods run on a copy", () => {
    const base = { bag: new Bag() };
    const next = edit(base, (d) => {
      const { log } = d.bag;
      expect(d.bag.add({ n: 1 }).add({ n: 2 })).toBe(d.bag);
      d.bag.remove(d.bag.first());
      log.push("done");
    });
    expect([next.bag.items, next.bag.log]).toEqual([[{ n: 2 }], ["add", "add", "done"]]);
    expect([base.bag.items, base.bag.log]).toEqual([[], []]);
  });

  test("is changed by a getter only if that returns an object", () => {
    const bag = new Bag();
    expect(edit(bag, (d) => void expect([d.size, `${d}`]).toEqual([0, "[object Object]"]))).toBe(
      bag,
    );
    expect([edit(bag, (d) => void d.items.push({})).size, bag.size]).toEqual([1, 0]);
  });

  test("gets copies of arguments, so it holds no draft and no outside value", () => {
    const outside = { n: 0 };
    const next = edit({ bag: new Bag(), child: { n: 5 } }, (d) => {
      d.bag.add(outside).add(current(d.child)).first().n = 1;
    });
    expect([next.bag.items, outside]).toEqual([[{ n: 1 }, { n: 5 }], { n: 0 }]);
  });

  test("refuses a draft among the arguments, since a write to its copy would be lost", () => {
    const base = { bag: new Bag(), other: new Bag(), when: new Date(0) };
    const refusal = new TypeError(
      "edit: an argument to Bag, which has private state, must hold no draft; pass current(draft)",
    );
    const next = edit(base, (d) => {
      for (const argument of [d.other, d.when, { to: [new Set([d.other])] }]) {
        expect(() => d.bag.add(argument)).toThrow(refusal);
      }
      expect(() => edit(new Bag(), (inner) => void inner.add(d.other))).toThrow(refusal);
    });
    expect(next).toBe(base);
  });

  test("does not lead to the entries of a map that it extends", () => {
    const registry = new Registry([["a", { n: 0 }]]);
    const next = edit(registry, (d) => void d.get("a").n++);
    expect([next instanceof Registry, next.get("a").n, registry.get("a").n]).toEqual([true, 1, 0]);
  });

  test("works in a nested edit", () => {
    const bag = new Bag();
    const next = edit(bag, (outer) => edit(outer, (inner) => void inner.add({})));
    expect([next.size, next.log, bag.size, bag.log]).toEqual([1, ["add"], 0, []]);
  });
});

describe("an instance without [CLONE]", () => {
  test("can be read, moved and replaced", () => {
    const base = { vault: new Vault() };
    const next = edit(base, (d) => {
      d.read = [d.vault.label, d.vault.notes[0].n, d.vault.shout()];
      d.moved = d.vault;
      d.vault = null;
    });
    expect(next.read).toEqual(["vault", 0, "VAULT"]);
    expect(next.moved).toBe(base.vault);
  });

  test.each([
    (vault) => Object.assign(vault, { label: "x" }),
    (vault) => delete vault.label,
    (vault) => vault.notes[0].n++,
    (vault) => vault.notes.pop(),
    (vault) => vault.rename(),
  ])("refuses the write %s, and is unchanged if that is caught", (write) => {
    const base = { vault: new Vault() };
    const next = edit(base, (d) => {
      expect(() => write(d.vault)).toThrow(
        new TypeError(
          "edit: an instance to copy must have a [CLONE] method, got Vault; add one, or share the class if it never changes",
        ),
      );
    });
    expect(next).toBe(base);
    expect([base.vault.label, base.vault.notes]).toEqual(["vault", [{ n: 0 }]]);
  });

  test("names the way out for a member that needs private state", () => {
    const base = { vault: new Vault(), headers: new Headers(), weak: new WeakSet() };
    edit(base, (d) => {
      expect(() => d.vault.secret).toThrow(
        /^edit: Vault\.secret .*\[CLONE\].*share.*original\(draft\)/,
      );
      expect(() => d.vault.bump()).toThrow(/^edit: Vault\.bump /);
      expect(() => d.weak.add(base)).toThrow(/^edit: WeakSet\.add /);
      expect(() => d.headers.set("a", "b")).toThrow(/\[CLONE\].*share/);
      expect(() => Object.assign(d.vault, { secret: 1 })).toThrow(
        "edit: Vault.secret has no setter",
      );
    });
    expect([base.vault.secret, base.headers.has("a"), base.weak.has(base)]).toEqual([
      7,
      false,
      false,
    ]);
  });

  test("passes on its own errors", () => {
    class Strict extends Array {
      check() {
        throw new RangeError("too long");
      }
    }
    edit(new Strict(), (d) => {
      expect(() => d.check()).toThrow(new RangeError("too long"));
      expect(() => d.push(1)).toThrow(/^edit: an instance to copy .* got Strict/);
    });
  });

  test("refuses a write to a date inside it when the recipe ends", () => {
    const vault = Object.assign(new Vault(), { when: new Date(0) });
    expect(() => edit(vault, (d) => void d.when.setTime(1))).toThrow("got Vault");
    expect(+vault.when).toBe(0);
  });
});

test("a method that calls a private method runs on the copy, and the others stay tracked", () => {
  class Cart {
    items = [];
    #check(item) {
      return item.trim();
    }
    add(item) {
      this.items.push(this.#check(item));
    }
    count() {
      return this.items.length;
    }
    [CLONE]() {
      return Object.assign(new this.constructor(), this);
    }
  }
  class Loud extends Cart {
    add(item) {
      super.add(item.toUpperCase());
    }
  }
  const base = [new Cart(), new Loud()];
  const next = edit(base, (d) => d.forEach((cart) => void cart.add(" tea ")));
  expect([...next, ...base].map(({ items }) => items)).toEqual([["tea"], ["TEA"], [], []]);
  expect(edit(base, (d) => void d[0].count())).toBe(base);
});

test("a member's own TypeError reaches the caller, unless it is a plain one", () => {
  class Invalid extends TypeError {}
  class Form {
    raise(error) {
      throw error;
    }
  }
  const caught = (error) => {
    try {
      edit(new Form(), (d) => d.raise(error));
    } catch (thrown) {
      return thrown;
    }
  };
  for (const error of [new Invalid(), Object.assign(new TypeError(), { code: "BAD" }), "text"]) {
    expect(caught(error)).toBe(error);
  }
  const plain = new TypeError("no");
  expect(caught(plain).cause).toBe(plain);
});

describe("a [CLONE] that names a parameter", () => {
  const STATE = Symbol.for("borrowkit.state");
  class Pool {
    #items;
    constructor(items) {
      this.#items = items;
      Object.defineProperty(this, STATE, { enumerable: true, get: () => [...this.#items] });
    }
    at(index) {
      return this.#items[index];
    }
    [CLONE](copy) {
      return new Pool(this.#items.map((item) => copy(item)));
    }
  }

  test("copies private contents with it, in clone, edit and a nested edit", () => {
    const pool = new Pool([{ n: 0 }, 1]);
    const change = (each) => void each.at(0).n++;
    const copy = clone(pool);
    change(copy);
    for (const each of [copy, edit(pool, change), edit(pool, (d) => edit(d, change))]) {
      expect(each).toEqual(new Pool([{ n: 1 }, 1]));
    }
    expect(edit(pool, (d) => void expect(d[STATE]).toEqual([{ n: 0 }, 1]))).toBe(pool);
  });

  test("keeps shared references, and an item's way back to its holder", () => {
    const item = {};
    const pool = new Pool([item, item]);
    item.way = [pool];
    for (const each of [clone(pool), clone(item).way[0], edit(pool, (d) => void d.at(0))]) {
      expect([each === pool, each.at(0) === item]).toEqual([false, false]);
      expect([each.at(0) === each.at(1), each.at(0).way[0] === each]).toEqual([true, true]);
    }
  });

  test("refuses what it cannot copy", () => {
    expect(() => clone(new Pool([[new Vault()]]))).toThrow(/^clone: .* got Vault/);
    expect(() => edit(new Pool([new Vault()]), (d) => d.at(0))).toThrow(/^edit: .* got Vault/);
    const items = [];
    items.push(new Pool(items));
    expect(() => clone(items[0])).toThrow("must not meet a cycle that is all private state");
  });
});

test.each([Object, Error])("a member that defines itself on first use is named: %o", (Base) => {
  class Lazy extends Base {
    get total() {
      return Object.defineProperty(this, "total", { value: 1 }).total;
    }
  }
  // The first instance of an error's class has its getters tried.
  edit(new Lazy(), () => {});
  const base = new Lazy();
  expect(() => edit(base, (d) => void d.total)).toThrow(
    /^edit: Lazy.total cannot be defined on a draft; .*original\(draft\) or share the class$/,
  );
  expect(Object.hasOwn(base, "total")).toBe(false);
  edit(base, (d) => void expect(original(d).total).toBe(1));
});
