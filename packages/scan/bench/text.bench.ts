import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

/** What every contender reports: a checksum of each token's kind, length, line and column. */
function tally(sum: number, type: string, text: string, line: number, column: number): number {
  return (sum * 31 + type.length + text.length + line + column) | 0;
}

function program(functions: number): string {
  const parts = Array.from(
    { length: functions },
    (_, i) => `// Totals the basket of customer ${i}
function total${i}(basket, rate) {
  let sum = ${i % 97}.5;
  for (const item of basket.items) {
    if (item.kind == "book ${i}" && item.price >= 10) sum += item.price * rate;
  }
  return round(sum, 2);
}
`,
  );
  return parts.join("\n");
}

const space = /[ \n]+/;
const name = /[A-Za-z_]\w*/;
const number = /\d+(?:\.\d+)?/;
const string = /"(?:\\.|[^"\\\n])*"/;
const comment = /\/\/[^\n]*/;
const operator = /[=<>+*&]+/;
const marks = "(){},;.";

const moo: Contender<string> = {
  name: "moo",
  role: "peer",
  package: "moo",
  async load(): Promise<Job<string>> {
    const { compile } = (await import("moo")).default;
    // Single characters as literals take moo's fast path.
    const lexer = compile({
      space: { match: space, lineBreaks: true },
      name,
      number,
      string,
      comment,
      operator,
      mark: [...marks],
    });
    return {
      warm: () => [...compile({ word: /[a-zé]+/, comma: "," }).reset("ab,é,".repeat(2000))],
      run(text: string): number {
        let sum = 0;
        lexer.reset(text);
        for (let token = lexer.next(); token; token = lexer.next()) {
          sum = tally(sum, token.type as string, token.text, token.line, token.col);
        }
        return sum;
      },
    };
  },
};

const byHand: Contender<string> = {
  name: "sticky RegExps by hand",
  role: "floor",
  load(): Job<string> {
    const rules = Object.entries({ space, name, number, string, comment, operator }).map(
      ([type, pattern]) => ({ type, pattern: new RegExp(pattern, "y") }),
    );
    const byFirstCode = Array.from({ length: 128 }, (_, code) => {
      const char = String.fromCharCode(code);
      return rules.find(({ pattern }) => new RegExp(pattern).test(char + char));
    });
    return {
      run(text: string): number {
        let sum = 0;
        let line = 1;
        let lineStart = 0;
        for (let at = 0, end = 0; at < text.length; at = end) {
          const rule = byFirstCode[text.charCodeAt(at)];
          end = at + 1;
          if (rule) {
            rule.pattern.lastIndex = at;
            rule.pattern.test(text);
            end = rule.pattern.lastIndex;
          }
          sum = tally(sum, rule?.type ?? "mark", text.slice(at, end), line, at - lineStart + 1);
          if (rule?.type !== "space") continue;
          for (let i = at; i < end; i++) {
            if (text.charCodeAt(i) !== 10) continue;
            line++;
            lineStart = i + 1;
          }
        }
        return sum;
      },
    };
  },
};

type Cursor = import("@borrowkit/scan").TextCursor;

function ours(readToken: (cursor: Cursor) => [type: string, text: string]): Contender<string> {
  return {
    name: "TextCursor",
    role: "ours",
    async load(): Promise<Job<string>> {
      const { TextCursor } = await import("@borrowkit/scan");
      return {
        warm(): void {
          const cursor = new TextCursor("ab,é,".repeat(2000));
          while (cursor.position.line && !cursor.done) {
            cursor.eat(/[a-z]+/) ?? cursor.eatWhile((char) => char !== ",");
            cursor.expect(",");
          }
        },
        run(source: string): number {
          const cursor = new TextCursor(source);
          let sum = 0;
          while (!cursor.done) {
            const { line, column } = cursor.position;
            const token = readToken(cursor);
            sum = tally(sum, token[0], token[1], line, column);
          }
          return sum;
        },
      };
    },
  };
}

function byFirstCharacter(cursor: Cursor): [type: string, text: string] {
  const char = cursor.peek() as string;
  switch (char) {
    case " ":
    case "\n":
      return ["space", cursor.expect(space)];
    case "(":
    case ")":
    case "{":
    case "}":
    case ",":
    case ";":
    case ".":
      return ["mark", cursor.cut(1) as string];
    case '"':
      return ["string", cursor.expect(string)];
    case "/":
      return ["comment", cursor.expect(comment)];
  }
  const code = char.charCodeAt(0);
  if (code >= 0x41) return ["name", cursor.expect(name)];
  if (code >= 0x30 && code <= 0x39) return ["number", cursor.expect(number)];
  return ["operator", cursor.expect(operator)];
}

const rules = Object.entries({ space, name, mark: /[(){},;.]/, operator, number, string, comment });

function byTrial(cursor: Cursor): [type: string, text: string] {
  for (const rule of rules) {
    const text = cursor.eat(rule[1]);
    if (text) return [rule[0], text];
  }
  throw new SyntaxError(`no token at ${cursor.offset}`);
}

export default [
  work({
    title: "tokenise source text",
    method: "Each token of 2,000 small functions, with line and column, chosen by `peek`.",
    input: () => program(2000),
    otherInputs: () => [program(3), program(100)],
    contenders: [ours(byFirstCharacter), moo, byHand],
  }),
  work({
    title: "tokenise by trying each rule",
    method: "Each token of 2,000 small functions, trying seven patterns in turn.",
    note: "moo joins its rules into one pattern, while each `eat` that fails is a match of its own.",
    input: () => program(2000),
    otherInputs: () => [program(3), program(100)],
    contenders: [ours(byTrial), moo],
  }),
];
