import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

interface User {
  id: number;
  name: string;
  email: string;
  age: number;
  active: boolean;
}

type Draft = { [Key in keyof User]: User[Key] | undefined };

function complete({ id, name, email, age, active }: Draft): User {
  if (
    id === undefined ||
    name === undefined ||
    email === undefined ||
    age === undefined ||
    active === undefined
  ) {
    throw new TypeError("a field is missing");
  }
  return { id, name, email, age, active };
}

/** The usual way to write one by hand. */
class SpreadingBuilder {
  readonly draft: Draft;
  constructor(draft: Draft) {
    this.draft = draft;
  }
  withId(id: number): SpreadingBuilder {
    return new SpreadingBuilder({ ...this.draft, id });
  }
  withName(name: string): SpreadingBuilder {
    return new SpreadingBuilder({ ...this.draft, name });
  }
  withEmail(email: string): SpreadingBuilder {
    return new SpreadingBuilder({ ...this.draft, email });
  }
  withAge(age: number): SpreadingBuilder {
    return new SpreadingBuilder({ ...this.draft, age });
  }
  withActive(active: boolean): SpreadingBuilder {
    return new SpreadingBuilder({ ...this.draft, active });
  }
  build(): User {
    return complete(this.draft);
  }
}

/** The fastest way: every setter names every field, and the engine removes the steps between. */
class PositionalBuilder {
  constructor(
    readonly id: number | undefined,
    readonly name: string | undefined,
    readonly email: string | undefined,
    readonly age: number | undefined,
    readonly active: boolean | undefined,
  ) {}
  withId(id: number): PositionalBuilder {
    return new PositionalBuilder(id, this.name, this.email, this.age, this.active);
  }
  withName(name: string): PositionalBuilder {
    return new PositionalBuilder(this.id, name, this.email, this.age, this.active);
  }
  withEmail(email: string): PositionalBuilder {
    return new PositionalBuilder(this.id, this.name, email, this.age, this.active);
  }
  withAge(age: number): PositionalBuilder {
    return new PositionalBuilder(this.id, this.name, this.email, age, this.active);
  }
  withActive(active: boolean): PositionalBuilder {
    return new PositionalBuilder(this.id, this.name, this.email, this.age, active);
  }
  build(): User {
    return complete(this);
  }
}

/** Keeps the latest results, so that the engine cannot skip making them. */
function repeat(make: (id: number) => User): (count: number) => User[] {
  return (count) => {
    const kept: User[] = [];
    for (let id = 0; id < count; id++) kept[id % 64] = make(id);
    return kept;
  };
}

/** Sets three fields of many other shapes, through setters named by `setterOf`. */
function warmWith(
  start: (keys: string[]) => () => unknown,
  setterOf: (key: string) => string,
): void {
  type Loose = Record<string, (value?: unknown) => Loose>;
  for (let shape = 0; shape < 8; shape++) {
    const keys = [`X${shape}`, `Y${shape}`, "Z"];
    const empty = start(keys);
    for (let i = 0; i < 2000; i++) {
      let step = empty() as Loose | undefined;
      for (const key of keys) step = step?.[setterOf(key)]?.(i % 2 ? i : key);
      step?.build?.();
    }
  }
}

const ours: Contender<number> = {
  name: "builder",
  role: "ours",
  async load(): Promise<Job<number>> {
    const { builder, required } = await import("@borrowkit/builder");
    const user = builder({
      id: required<number>(),
      name: required<string>(),
      email: required<string>(),
      age: required<number>(),
      active: required<boolean>(),
    });
    return {
      warm: () =>
        warmWith(
          (keys) => {
            const empty = builder(Object.fromEntries(keys.map((key) => [key, required()])));
            return () => empty;
          },
          (key) => `with${key}`,
        ),
      run: repeat((id) =>
        user
          .withId(id)
          .withName("Ann")
          .withEmail("ann@example.com")
          .withAge(30)
          .withActive(true)
          .build(),
      ),
    };
  },
};

function builderPattern(variant: "Builder" | "StrictBuilder"): Contender<number> {
  return {
    name: `builder-pattern ${variant}`,
    role: "peer",
    package: "builder-pattern",
    async load(): Promise<Job<number>> {
      const library = await import("builder-pattern");
      const start = library[variant] as typeof library.StrictBuilder;
      return {
        warm: () =>
          warmWith(
            () => start,
            (key) => key,
          ),
        run: repeat((id) =>
          start<User>().id(id).name("Ann").email("ann@example.com").age(30).active(true).build(),
        ),
      };
    },
  };
}

function byHand(
  name: string,
  start: () => SpreadingBuilder | PositionalBuilder,
): Contender<number> {
  return {
    name,
    role: "floor",
    load(): Job<number> {
      const user = start();
      return {
        run: repeat((id) =>
          user
            .withId(id)
            .withName("Ann")
            .withEmail("ann@example.com")
            .withAge(30)
            .withActive(true)
            .build(),
        ),
      };
    },
  };
}

const none = undefined;

export default [
  work({
    title: "set five fields and build",
    method: "Builds 20,000 objects, setting each field by its own call.",
    note: "A class written for one shape names its keys in its source, and the engine reduces it to an object literal. A library could match that only by generating code.",
    input: (): number => 20_000,
    otherInputs: (): number[] => [10, 1000],
    contenders: [
      ours,
      builderPattern("Builder"),
      builderPattern("StrictBuilder"),
      byHand(
        "immutable class that spreads",
        () => new SpreadingBuilder({ id: none, name: none, email: none, age: none, active: none }),
      ),
      byHand(
        "immutable class, unrolled",
        () => new PositionalBuilder(none, none, none, none, none),
      ),
    ],
  }),
];
