export { type Owned, own } from "./own/own.ts";
export { BorrowError } from "./ref-cell/borrow-error.ts";
export type { ReadGuard, WriteGuard } from "./ref-cell/guard.ts";
export { RefCell, type RefCellOptions } from "./ref-cell/ref-cell.ts";
