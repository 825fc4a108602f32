export type { Position } from "./text/position.ts";
export { TextCursor } from "./text/text-cursor.ts";
