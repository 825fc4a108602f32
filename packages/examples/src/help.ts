import { maxGrowth } from "./apply-rules.ts";
import { defaultMaxRounds } from "./commands/rewrite.ts";
import { maxDepth } from "./parse-json.ts";

/** What `--help` prints. */
export const help: string = `Usage: npm start --silent -- [COMMAND]

With no command: a tour of every package, on this repository's own files.

Files are read as UTF-8, or as UTF-16 if a byte-order mark says so. Output is UTF-8.

json FILE...
    Parse each file and print its value on one line. As with JSON.parse and JSON.stringify,
    numbers are rounded to doubles and 1e999 prints as null. Nesting stops at ${maxDepth} levels.

rewrite FILE FROM=TO... [--max-rounds N]
    Apply literal rules until none changes anything. Gives up after N rounds (${defaultMaxRounds}),
    or once the rules have added ${maxGrowth} characters. Put -- before a rule that starts with -.

hash FILE [--algorithms sha256,sha512] [--chunk-size 1M] [--check SUMS]
    Print each chunk's offset, algorithm and digest. The size is in bytes, or ends in K, M or G.
    --check compares FILE with SUMS, this command's earlier output, and lists what differs.

columns FILE [--delimiter D] [--fields 1,3] [--encoding E]
    Print fields, counted from 1, joined by tabs. FILE may be - for standard input. D is literal
    text, or \\t for a tab; without it, runs of blanks separate fields. Quotes are not special, and
    the first quoted field gets a warning.

csv FILE [--columns a,b] [--delimiter D] [--encoding E]
    Print each row of a CSV table as a JSON object on one line, with its values trimmed. The first
    row holds the names; --columns instead finds the row that has those names, under any titles,
    and keeps just them. Without D, a comma, semicolon, tab or bar is detected. FILE may be -.
    Without --columns, it warns at the end if the first row looks like a title.
`;
