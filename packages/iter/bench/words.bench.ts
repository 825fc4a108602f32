import { type Contender, type Job, work } from "@borrowkit/tooling/bench";
import { prose } from "./inputs.ts";
import { loop } from "./libraries.ts";

type Accept = (character: string) => boolean;
type Text = string | string[];
type Words = (text: Text, accept: Accept) => string[];

const isLetter: Accept = (character) => character !== " ";
const otherAccepts: Accept[] = [(c) => c !== "e", (c) => c > "d", (c) => c < "t", (c) => c !== "a"];

/** Times `words` after `all` have read other texts with other predicates. */
function job(words: Words, all: Words[] = [words]): Job<Text> {
  function warm(): void {
    const text = prose(5000);
    for (const read of all) {
      for (const source of [text, [...text]])
        for (const accept of otherAccepts) read(source, accept);
    }
  }
  return { warm, run: (text) => words(text, isLetter) };
}

function ours(method: "peekWhile" | "nextIf"): Contender<Text> {
  return {
    name: "@borrowkit/iter",
    role: "ours",
    async load(): Promise<Job<Text>> {
      const { peekable } = await import("@borrowkit/iter");
      const ways: Record<typeof method, Words> = {
        peekWhile(text, accept): string[] {
          const characters = peekable(text);
          const words: string[] = [];
          for (; characters.hasNext(); characters.next()) {
            words.push(characters.peekWhile(accept).join(""));
          }
          return words;
        },
        nextIf(text, accept): string[] {
          const characters = peekable(text);
          const words: string[] = [];
          for (; characters.hasNext(); characters.next()) {
            let word = "";
            for (
              let c = characters.nextIf(accept);
              c !== undefined;
              c = characters.nextIf(accept)
            ) {
              word += c;
            }
            words.push(word);
          }
          return words;
        },
      };
      return job(ways[method], Object.values(ways));
    },
  };
}

const peekerate: Contender<Text> = {
  name: "iter-tools",
  role: "peer",
  package: "iter-tools",
  async load(): Promise<Job<Text>> {
    const { peekerate } = await import("iter-tools");
    return job((text, accept) => {
      const characters = peekerate(text);
      const words: string[] = [];
      for (; !characters.done; characters.advance()) {
        let word = "";
        for (; !characters.done && accept(characters.value); characters.advance()) {
          word += characters.value;
        }
        words.push(word);
      }
      return words;
    });
  },
};

export default [
  work<Text>({
    title: "words by peekWhile",
    method: "Cuts a string of 300,000 characters into words with a predicate.",
    input: () => prose(300_000),
    otherInputs: () => [prose(100), prose(5000, "añb😀ç")],
    contenders: [
      ours("peekWhile"),
      peekerate,
      loop((text) => {
        const words: string[] = [];
        for (let end = 0; end < text.length; end++) {
          const start = end;
          while (end < text.length && isLetter(text[end] as string)) end++;
          words.push((text as string).slice(start, end));
        }
        return words;
      }),
    ],
  }),
  work<Text>({
    title: "words by nextIf",
    method: "Cuts an array of 300,000 characters into words with a predicate.",
    input: () => [...prose(300_000)],
    otherInputs: () => [[...prose(100)], [...prose(5000, "añb😀ç")]],
    contenders: [
      ours("nextIf"),
      peekerate,
      loop((text) => {
        const words: string[] = [];
        for (let i = 0; i < text.length; i++) {
          let word = "";
          for (; i < text.length && isLetter(text[i] as string); i++) word += text[i];
          words.push(word);
        }
        return words;
      }),
    ],
  }),
];
