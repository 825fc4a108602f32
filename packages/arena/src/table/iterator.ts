import { BaseIterator, type Printable } from "../shared/base-iterator.ts";

/** What the iterator needs of a table. */
interface Rows<Row> {
  readonly length: number;
  get(index: number): Row | undefined;
}

/** Reads a table by rising index. It reaches rows that are pushed meanwhile, until it has ended. */
export class TableIterator<Row> extends BaseIterator implements Printable {
  readonly #table: Rows<Row>;
  /** Reads a row for printing. */
  readonly #preview: (index: number) => object;
  #index: number = 0;
  #done: boolean = false;

  constructor(table: Rows<Row>, preview: (index: number) => object) {
    super();
    this.#table = table;
    this.#preview = preview;
  }

  get [Symbol.toStringTag](): string {
    return "Table Iterator";
  }

  next(): IteratorResult<Row> {
    const value = this.#done ? undefined : this.#table.get(this.#index++);
    this.#done = !value;
    return { value, done: !value } as IteratorResult<Row>;
  }

  *remaining(): Iterable<object> {
    if (this.#done) return;
    for (let index = this.#index; index < this.#table.length; index++) yield this.#preview(index);
  }
}
