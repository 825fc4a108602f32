import { expectTypeOf, test } from "vitest";
import { markRaw, reactive } from "vue";
import { type ReadGuard, RefCell, type WriteGuard } from "../index.ts";

const cell = new RefCell({ count: 0 });

test("the result is fn's, and a thenable becomes a promise", () => {
  expectTypeOf(cell.read((value) => value.count)).toEqualTypeOf<number>();
  expectTypeOf(cell.write(async (value) => value.count)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(cell.read(() => ({}) as PromiseLike<string>)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(cell.read((value) => JSON.parse(`${value.count}`))).toBeAny();
});

test("a reader cannot write", () => {
  // @ts-expect-error: the property is read-only
  cell.read((value) => value.count++);
  // @ts-expect-error: the array is read-only
  new RefCell([1]).read((list) => list.push(2));
  // @ts-expect-error: only a write guard can assign
  cell.borrow().value = { count: 1 };
});

test("a reader can still use a function, a class with private members, or a generic value", () => {
  class Secret {
    readonly #code = 1;
    reveal() {
      return this.#code;
    }
  }
  expectTypeOf(new RefCell(new Secret()).borrow().value).toEqualTypeOf<Secret>();
  expectTypeOf(new RefCell((): string => "text").read((fn) => fn())).toEqualTypeOf<string>();
  expectTypeOf(new RefCell<unknown>(0).borrow().value).toBeUnknown();
  const peek = <T>(any: RefCell<T>): T => any.read((value) => value);
  const first = <T>(list: RefCell<T[]>): T | undefined => list.read((items) => items[0]);
  expectTypeOf([peek, first]).toBeArray();
});

test("guards are disposable, and the try methods may give none", () => {
  expectTypeOf(cell.borrow()).toExtend<Disposable>();
  expectTypeOf(cell.tryBorrow()).toEqualTypeOf<ReadGuard<{ count: number }> | undefined>();
  expectTypeOf(cell.tryBorrowMut()).toEqualTypeOf<WriteGuard<{ count: number }> | undefined>();
  // @ts-expect-error: not the cell's type
  cell.replace("text");
});

test("a write guard serves as a read guard, but not the other way round", () => {
  expectTypeOf(cell.borrowMut()).toExtend<ReadGuard<{ count: number }>>();
  expectTypeOf(cell.borrow()).not.toExtend<WriteGuard<{ count: number }>>();
  expectTypeOf<ReadGuard<number>>().not.toExtend<WriteGuard<number>>();
});

test("it keeps its type in Vue's reactive with markRaw", () => {
  expectTypeOf(reactive({ cell: markRaw(cell) }).cell).toExtend<RefCell<{ count: number }>>();
});
