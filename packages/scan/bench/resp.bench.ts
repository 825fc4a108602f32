import type { ByteCursor } from "@borrowkit/scan/bytes";
import { type Job, type Work, work } from "@borrowkit/tooling/bench";

type Reply = string | number | Error | null | Reply[];

const crlf = Uint8Array.of(13, 10);
const [plus, minus, zero] = [0x2b, 0x2d, 0x30];

/** The recipe in `docs/frames.md`. */
function readReply(cursor: ByteCursor): Reply | undefined {
  const type = String.fromCharCode(cursor.u8());
  if (type === "+") return readLine(cursor);
  if (type === "-") {
    const message = readLine(cursor);
    return message === undefined ? undefined : new Error(message);
  }
  if (type !== ":" && type !== "$" && type !== "*") throw new SyntaxError(`unknown type ${type}`);
  const number = readInteger(cursor);
  if (type === ":") return number;
  if (number === -1) return null;
  if (type === "*") return cursor.repeat(number, readReply);
  const text = cursor.utf8(number);
  endLine(cursor);
  return text;
}

function readLine(cursor: ByteCursor): string | undefined {
  const line = cursor.cutUntil(crlf);
  if (line === undefined) return undefined;
  endLine(cursor);
  return new TextDecoder().decode(line);
}

function readInteger(cursor: ByteCursor): number {
  const first = cursor.peek();
  if (first === plus || first === minus) cursor.skip(1);
  let value = 0;
  do {
    const digit = cursor.u8() - zero;
    value = 10 * value + digit;
    if (digit < 0 || digit > 9 || value >= 2 ** 53) throw new SyntaxError("not a safe integer");
  } while (cursor.peek() !== crlf[0]);
  endLine(cursor);
  return first === minus ? -value : value;
}

function endLine(cursor: ByteCursor): void {
  if (cursor.u16() !== 0x0d0a) throw new SyntaxError("a line must end in CRLF");
}

function inChunks(text: string, size: number): Buffer[] {
  const whole = Buffer.from(text);
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.subarray(index * size, (index + 1) * size),
  );
}

function keys(count: number): string {
  const items = Array.from({ length: count }, (_, index) => `user:${index}`);
  return `*${count}\r\n${items.map((key) => `$${key.length}\r\n${key}\r\n`).join("")}`;
}

function keysWork(title: string, how: string, size: number): Work {
  return work({
    title,
    method: `One Redis reply of 400,000 keys, ${how}.`,
    note: "redis-parser is written for this one protocol, and does not check digits, line ends or UTF-8.",
    input: () => inChunks(keys(400_000), size),
    otherInputs: () => [inChunks(`*3\r\n:-5\r\n+OK\r\n${keys(9)}$-1\r\n`.repeat(200), 100)],
    contenders: [
      {
        name: "frames and repeat",
        role: "ours",
        async load(): Promise<Job<Buffer[]>> {
          const { frames } = await import("@borrowkit/scan/bytes");
          return {
            async run(chunks: Buffer[]): Promise<Reply[]> {
              const replies: Reply[] = [];
              for await (const reply of frames(chunks, readReply)) replies.push(reply);
              return replies;
            },
          };
        },
      },
      {
        name: "redis-parser",
        role: "peer",
        package: "redis-parser",
        async load(): Promise<Job<Buffer[]>> {
          const { default: Parser } = await import("redis-parser");
          return {
            run(chunks: Buffer[]): unknown[] {
              const replies: unknown[] = [];
              const keep = (reply: unknown): void => void replies.push(reply);
              const parser = new Parser({ returnReply: keep, returnError: keep });
              for (const chunk of chunks) parser.execute(chunk);
              return replies;
            },
          };
        },
      },
    ],
  });
}

export default [
  keysWork("a Redis array in chunks", "in chunks of 16 KiB", 16_384),
  keysWork("a Redis array in one piece", "in one chunk", 2 ** 30),
];
