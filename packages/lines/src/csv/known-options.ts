/**
 * Refuses an option that is not `known`. `instead` gives, for an option of ours, the names that it
 * has in other libraries.
 */
export function checkKnown(
  call: string,
  options: object,
  known: readonly string[],
  instead: Record<string, RegExp>,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const spelling = name.replace(/_/g, "").toLowerCase();
    const ours =
      known.find((each) => each.toLowerCase() === spelling) ??
      Object.keys(instead).find((each) => instead[each]?.test(spelling));
    const advice = ours ? `use ${ours}` : `the options are ${known.join(", ")}`;
    throw new TypeError(`${call}: there is no option ${JSON.stringify(name)}; ${advice}`);
  }
}
