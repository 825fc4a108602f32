import {
  CLONE,
  Cow,
  clone,
  current,
  edit,
  editor,
  filterOrSame,
  isDraft,
  mapOrSame,
  original,
  setIn,
  share,
  updateIn,
} from "@borrowkit/cow";

class Counter {
  #count: number;
  constructor(count: number) {
    this.#count = count;
  }
  get count(): number {
    return this.#count;
  }
  increment(): void {
    this.#count++;
  }
  [CLONE](): Counter {
    return new Counter(this.#count);
  }
}

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const list = [1];
  const cow = Cow.borrowed(list);
  cow.toMut().push(2);
  equal([list, cow.value, cow.isOwned], [[1], [1, 2], true]);

  const base = {
    items: [{ n: 0 }, { n: 1 }],
    tags: new Set(["a"]),
    names: new Map([[1, ["one"]]]),
    when: new Date(0),
    bytes: new Uint8Array(1),
    counter: new Counter(0),
  };
  const summary = ({ items, tags, names, when, bytes, counter }: typeof base): unknown[] => [
    items,
    [...tags],
    names.get(1),
    when.getTime(),
    bytes[0],
    counter.count,
  ];
  const next = edit(base, (draft) => {
    draft.items.shift();
    for (const item of draft.items) item.n++;
    draft.tags.add("b");
    draft.names.get(1)?.push("uno");
    draft.when.setTime(5);
    draft.bytes.fill(9);
    draft.counter.increment();
    equal([current(draft.items), original(draft.items).length], [[{ n: 2 }], 2]);
  });
  equal(summary(clone(next)), [[{ n: 2 }], ["a", "b"], ["one", "uno"], 5, 9, 1]);
  equal(summary(base), [[{ n: 0 }, { n: 1 }], ["a"], ["one"], 0, 0, 0]);

  equal(setIn(base, ["items", 0, "n"], 7).items, [{ n: 7 }, { n: 1 }]);
  equal(updateIn(base, ["items", 1, "n"], (n) => n * 1) === base, true);
  equal([mapOrSame(list, (n) => n) === list, filterOrSame(list, (n) => n > 1)], [true, []]);

  let refused = false;
  try {
    clone(new WeakMap());
  } catch (error) {
    refused = error instanceof TypeError;
  }
  equal(refused, true);

  // Last, because Hermes has neither `URL` nor `Blob`.
  class Money {}
  share(Money);
  const values = {
    price: new Money(),
    blob: new Blob([]),
    url: new URL("https://a.test/?q=1"),
    error: new RangeError("old", { cause: 1 }),
  };
  const edited = editor((draft: typeof values, text: string) => {
    equal(
      [isDraft(draft), draft.price === values.price, draft.blob === values.blob],
      [true, true, true],
    );
    draft.url.searchParams.set("q", text);
    draft.error.message = text;
  })(values, "new");
  const { url, error } = clone(edited);
  equal(
    [url.search, error.message, error.cause, error instanceof RangeError],
    ["?q=new", "new", 1, true],
  );
  equal(
    [values.url.search, values.error.message, values.error.stack],
    ["?q=1", "old", error.stack],
  );
}
