export { Arena } from "./arena/arena.ts";
export type { Handle } from "./arena/handle.ts";
export type { ArenaSnapshot } from "./arena/snapshot.ts";
export { Interner, type InternerSnapshot } from "./interner/interner.ts";
export type { Column, Row, Schema } from "./table/schema.ts";
export type { TableSnapshot } from "./table/snapshot.ts";
export { Table, type TableOptions } from "./table/table.ts";
