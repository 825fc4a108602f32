export { Arena } from "./arena.ts";
export type { ArenaSnapshot } from "./arena-snapshot.ts";
export type { Handle } from "./handle.ts";
export { Interner, type InternerSnapshot } from "./interner.ts";
export type { Column, Row, Schema } from "./schema.ts";
export { Table, type TableOptions } from "./table.ts";
export type { TableSnapshot } from "./table-snapshot.ts";
