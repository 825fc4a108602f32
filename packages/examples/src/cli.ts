import { refuseFlagsTakenByNpm } from "./arguments.ts";
import { columns } from "./commands/columns.ts";
import { csv } from "./commands/csv.ts";
import { hash } from "./commands/hash.ts";
import { json } from "./commands/json.ts";
import { rewrite } from "./commands/rewrite.ts";
import { tour } from "./commands/tour.ts";
import { help } from "./help.ts";
import { print, report } from "./output.ts";
import { UserError } from "./user-error.ts";

const commands = new Map(Object.entries({ json, rewrite, hash, columns, csv }));

async function main(argv: string[]): Promise<unknown> {
  const [name, ...args] = argv;
  const flags = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  if (flags.includes("--help") || flags.includes("-h")) return print(help);
  if (name === undefined) return tour();
  refuseFlagsTakenByNpm(help.match(/(?<=\[)--[a-z-]+/g) ?? []);
  const command = commands.get(name);
  if (command) return command(args);
  const names = [...commands.keys()].join(", ");
  throw new UserError(
    `the command must be one of ${names}, got ${JSON.stringify(name)}; see --help`,
  );
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has all it wants, as with `| head`.
  if (error.code === "EPIPE") process.exit();
  console.error(`standard output: ${error.message}`);
  process.exit(1);
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code?.startsWith("ERR_PARSE_ARGS")) report(`${message.split(/\.\s/)[0]}; see --help`);
  else if (error instanceof UserError) report(message);
  else throw error;
  process.exitCode = 1;
}
