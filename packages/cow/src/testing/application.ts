// An application's classes, for the tests that compile them first. They import nothing.

const CLONE: unique symbol = Symbol.for("borrowkit.clone");
const labels = { prefix: "#" };

function describeError(error: Error, { prefix }: typeof labels): string {
  return prefix + error.message;
}

export class GetterError extends Error {
  #code: number = 7;
  read(): number {
    return this.code;
  }
  get code(): number {
    return this.#code;
  }
}

export class MethodError extends Error {
  #code: number = 7;
  read(): number {
    return this.#code;
  }
}

/** The slashes and quotes before its private field start no comment and no string. */
export class PatternError extends Error {
  #code: number = 7;
  read(): number {
    return /^https?:\/\/|["/]/.test(`//${this.message}`) ? this.#code : Number("0");
  }
}

export class HelperError extends Error {
  #seven(): number {
    return 7;
  }
  read(): number {
    return this.#seven();
  }
}

export class PrivateDate extends Date {
  #code: number = 7;
  read(): number {
    return this.#code;
  }
}

/** Has no private state, though its source looks as if it might. */
export class PublicError extends Error {
  details: { tries: number } = { tries: 0 };
  hint: string = "this.#code";
  Other: typeof GetterError = GetterError;
  read(): string {
    /*! Not this.#code, and not codes.set(this, 7). */
    return describeError(this, labels);
  }
  format(options: typeof labels): string {
    return describeError(this, options);
  }
  get nextTry(): number {
    return ++this.details.tries;
  }
  get broken(): never {
    throw new TypeError("always");
  }
}

export class Deadline extends Date {
  postpone: () => number = () => this.setTime(9);
}

export class Counter {
  n: number = 0;
  bump: () => void = () => {
    this.n++;
  };
}

export class SecretCounter {
  #n: number = 0;
  bump: () => void = () => {
    this.#n++;
  };
  get n(): number {
    return this.#n;
  }
}

export class CopyableCounter extends Counter {
  [CLONE](): CopyableCounter {
    return Object.assign(new CopyableCounter(), { n: this.n });
  }
}

/** Its `[CLONE]` passes the arrow function on. */
export class CarelessCounter extends Counter {
  [CLONE](): CarelessCounter {
    return Object.assign(new CarelessCounter(), this);
  }
}

export class Cart {
  items: string[] = [];
  #check(item: string): string {
    return item.trim();
  }
  add(item: string): void {
    this.items.push("first");
    this.items.push(this.#check(item));
  }
  addAll(items: string[]): void {
    this.items = items.map((item) => this.#check(item));
  }
  count(): number {
    return this.items.length;
  }
  [CLONE](): Cart {
    return Object.assign(new (this.constructor as typeof Cart)(), this);
  }
}

export class LoudCart extends Cart {
  override add(item: string): void {
    super.add(item.toUpperCase());
  }
}

export class Stack {
  #items: object[] = [];
  get size(): number {
    return this.#items.length;
  }
  push(item: object): void {
    this.#items.push(item);
  }
  [CLONE](copy: <T>(value: T) => T): Stack {
    const stack = new Stack();
    stack.#items = copy(this.#items);
    return stack;
  }
}

class Tally {
  total: number = 0;
}

/** Its private state is an instance that only it can copy, as an arena's is. */
export class Ledger {
  #tally: Tally = new Tally();
  get total(): number {
    return this.#tally.total;
  }
  add(amount: number): void {
    this.#tally.total += amount;
  }
  [CLONE](): Ledger {
    const ledger = new Ledger();
    ledger.add(this.#tally.total);
    return ledger;
  }
}
