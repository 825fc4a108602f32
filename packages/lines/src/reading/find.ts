/** Where `needle` next occurs in `text`, or the text's length if it does not. */
export function find(text: string, needle: string, from: number): number {
  const index = text.indexOf(needle, from);
  return index < 0 ? text.length : index;
}
