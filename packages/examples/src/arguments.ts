import { UserError } from "./user-error.ts";

/** The one file that `command` works on. */
export function onlyFile(command: string, positionals: readonly string[]): string {
  const [path] = positionals;
  if (path !== undefined && positionals.length === 1) return path;
  throw new UserError(`${command}: expected one FILE, got ${positionals.length}`);
}

/** Without `--`, npm keeps a flag for itself, and a forgotten `--check` would look like a pass. */
export function refuseFlagsTakenByNpm(flags: readonly string[]): void {
  const taken = flags.find(
    (flag) => `npm_config_${flag.slice(2).replaceAll("-", "_")}` in process.env,
  );
  if (taken) throw new UserError(`npm took ${taken} for itself; put -- before the command`);
}

/** Reads a flag's value as a whole number from 1 up. */
export function positiveInteger(flag: string, text: string): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value > 0 && Number.isSafeInteger(value)) return value;
  throw new UserError(`${flag} must be a positive integer, got ${JSON.stringify(text)}`);
}

/** Reads `--delimiter`, where `\t` stands for a tab, which is hard to type in most shells. */
export function delimiterFlag(command: string, text: string | undefined): string | undefined {
  if (text === "\\t") return "\t";
  if (text === undefined || /^[^\r\n]+$/.test(text)) return text;
  const got = JSON.stringify(text);
  throw new UserError(`${command}: --delimiter must be a non-empty string on one line, got ${got}`);
}

/** Checks a flag that names an encoding. */
export function encodingFlag(
  command: string,
  name: string | undefined,
  flag = "--encoding",
): string | undefined {
  try {
    new TextDecoder(name);
    return name;
  } catch {
    const got = JSON.stringify(name);
    throw new UserError(`${command}: ${flag} must be a name such as windows-1252, got ${got}`);
  }
}
