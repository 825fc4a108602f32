import {
  BuildError,
  builder,
  builderFor,
  defaulted,
  derived,
  extend,
  type Filled,
  nested,
  optional,
  required,
} from "@borrowkit/builder";

interface Point {
  x: number;
  y: number;
}

const trimmed = {
  "~standard": {
    version: 1 as const,
    vendor: "smoke",
    types: undefined as { input: string; output: string } | undefined,
    validate: async (value: unknown): Promise<{ value: string }> => ({
      value: String(value).trim(),
    }),
  },
};

/** Uses the built entry point as a consumer would, on every runtime. */
export async function smoke(equal: (actual: unknown, expected: unknown) => void): Promise<void> {
  const user = builder({
    id: required<number>(),
    nick: optional(trimmed),
    tags: defaulted((): string[] => []),
  });
  const known: Filled<typeof user, "id"> = user.with({ id: 1 });
  equal(known.build(), { id: 1, tags: [] });
  equal((await known.withNick(" ann ").buildAsync()).nick, "ann");
  equal(user.missing(), ["id"]);

  // @ts-expect-error: id is not set
  const _build: () => unknown = user.build;
  const outcome = user.tryBuild();
  equal(
    !outcome.ok && outcome.error instanceof BuildError && outcome.error.message,
    "build: id: missing",
  );

  const row = { id: 2, createdAt: 0 };
  const tagged = user.from(row).update("tags", (tags) => [...tags, "new"]);
  const page = extend(tagged, { path: derived(({ id }) => `/users/${id.toFixed()}`) });
  equal(page.build(), { id: 2, tags: ["new"], path: "/users/2" });

  const team = builder({ lead: nested(user) }).withLead((lead) => lead.withId(3));
  equal(team.from({ lead: { tags: ["boss"] } }).build(), { lead: { id: 3, tags: ["boss"] } });

  const point = builderFor<Point>()({ x: required(), y: defaulted(() => 0) }, ({ x, y }) => [x, y]);
  equal(point.withX(1).build(), [1, 0]);
}
