/** How many bytes or characters are printed. */
export const previewLength = 40;

/** The first bytes of `total`, in hex. */
export function previewBytes(first: Uint8Array, total: number): string {
  const hex = Array.from(first, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return total > first.length ? `${hex} …` : hex;
}
