/** Excel's `sep=;`, also in quotes or padded to the table's width, as a second save leaves it. */
const sepLine = /^(?:sep=([^"\w])|"sep=([^"\w])")[,;\t| ]*$/i;

/** The delimiter that a first line names, if it is such a line. */
export function sepDelimiter(line: string): string | undefined {
  const match = sepLine.exec(line);
  return match?.[1] ?? match?.[2];
}
