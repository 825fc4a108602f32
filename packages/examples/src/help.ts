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

csv FILE [FLAGS]
    Print each row of a CSV table as a JSON object on one line, with its values trimmed. FILE may
    be -. The first row holds the names, and a warning at the end says if it looks like a title.
    [--columns a,b]          Find the row that has these names, under any titles; keep just them.
    [--names a,b]            Name the columns of a file that has no header.
    [--rename a,b]           Replace the names in the header, by position.
    [--delimiter D]          Without it, a comma, semicolon, tab or bar is detected.
    [--quote Q]              The character around fields, or none. Default: "
    [--escape C]             The character before a quote inside quotes, such as a backslash.
    [--comment TEXT]         Skip the lines that start with TEXT.
    [--skip-bad-rows]        Report rows of the wrong width or with a stray quote, and go on.
    [--ragged]               Fill short rows with empty values, and drop the end of long ones.
    [--encoding E]           Read the file as E, such as windows-1252.
    [--fallback-encoding E]  Read the file as E only if it is not UTF-8.
    [--replace-invalid]      Read invalid bytes as U+FFFD.
    [--max-row-length N]     Allow rows of N characters, in place of about 67 million.
`;
