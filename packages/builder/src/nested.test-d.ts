import { expectTypeOf, test } from "vitest";
import {
  builder,
  builderFor,
  defaulted,
  derived,
  extend,
  type Filled,
  nested,
  optional,
  required,
} from "./index.ts";

const address = builder({ city: required<string>(), zip: required<string>(), flat: optional<1>() });
const user = builder({ id: defaulted(() => 0), home: nested(address) });
const team = builder({ lead: nested(user) });
const oslo = address.withCity("Oslo").withZip("0150");
type Address = { city: string; zip: string; flat?: 1 };
type User = { id: number; home: Address };

test("the field is set once its child can be built", () => {
  expectTypeOf(user.withHome(() => oslo).build()).toEqualTypeOf<User>();
  expectTypeOf(builder({ home: nested(oslo) }).build()).toEqualTypeOf<{ home: Address }>();
  expectTypeOf(user.missing()).toEqualTypeOf<"home"[]>();
  builder({ home: nested(address.withCity("")) })
    .withHome((home) => home.withZip(""))
    .build();
  // @ts-expect-error: nothing is set
  user.build();
  // @ts-expect-error: zip is not set
  user.withHome((home) => home.withCity("")).build();
  // @ts-expect-error: nothing is set
  user.withHome((home) => home).build();
  // @ts-expect-error: it is set on one branch
  user.withHome((home) => (Math.random() ? oslo : home)).build();
});

test("calls add up, by any method and at any depth", () => {
  const half = user.withHome((home) => home.withCity(""));
  half.withHome((home) => home.withZip("")).build();
  half
    .update("home", (home) => home.withZip(""))
    .update("id", (id) => id + 1)
    .build();
  half.with({ home: { zip: "" } }).build();
  half.from({ home: { zip: "", other: 1 } }).build();
  team
    .from({ lead: { home: { city: "" } } })
    .withLead((lead) => lead.withHome((home) => home.withZip("")))
    .with({ lead: { id: 1 } })
    .build();
  team.with({ lead: { home: { city: "", zip: "", flat: 1 } } }).build();
  // @ts-expect-error: zip is not set
  team.with({ lead: { home: { city: "" } } }).build();
  // @ts-expect-error: zip may be undefined
  half.from({} as { home: { zip: string | undefined } }).build();
  // @ts-expect-error: home may be absent
  half.from({} as { home?: Address }).build();
  // @ts-expect-error: home may be absent
  half.with({} as { home?: Address }).build();
});

test("a child cannot be emptied unnoticed", () => {
  const full = user.withHome(() => oslo);
  full.from({ home: undefined }).with({ id: 1 }).build();
  builder({ home: nested(oslo) })
    .with({ home: undefined })
    .build();
  const replaced = full.withHome(() => address);
  // @ts-expect-error: it was replaced
  replaced.build();
  // @ts-expect-error: the field would be missing
  full.with({ home: undefined });
  // @ts-expect-error: the field would be missing
  team.with({ lead: { home: undefined } });
});

test("misuse is refused", () => {
  // @ts-expect-error: the setter takes a function
  user.withHome({ city: "", zip: "" });
  // @ts-expect-error: it must return the builder
  user.withHome(() => oslo.build());
  // @ts-expect-error: it must return the builder
  user.update("home", () => oslo.build());
  // @ts-expect-error: another builder
  user.withHome(() => user);
  // @ts-expect-error: no such field
  user.with({ home: { ctiy: "" } });
  // @ts-expect-error: the wrong type
  user.with({ home: { city: 1 } });
  // @ts-expect-error: the wrong type
  user.from({ home: { city: 1 } });
  // @ts-expect-error: no object
  user.with({ home: "" });
  // @ts-expect-error: a function belongs to the setter
  user.with({ home: () => oslo });
  // @ts-expect-error: no builder
  nested({ city: required() });
});

test("with types a child's callbacks", () => {
  const child = builder({ on: required<(n: number) => void>(), n: optional<number>() });
  const parent = builder({ id: optional<number>(), child: nested(child) });
  parent.with({ child: { on: (n) => n.toFixed() } }).build();
  parent.with({ id: 1, child: { on: (n) => n.toFixed() } }).build();
  parent.with({ child: { n: 1, on: (n) => n.toFixed() } }).build();
});

test("the value is the child's result, awaited", () => {
  const date = builder({ time: defaulted(() => 0) }, async ({ time }) => new Date(time));
  const event = builder({ at: nested(date) }).with({ at: { time: 1 } });
  expectTypeOf(event.buildAsync()).toEqualTypeOf<Promise<{ at: Date }>>();
  expectTypeOf(event.toJSON().at?.time).toEqualTypeOf<number | undefined>();
});

test("it works with Filled, extend and builderFor", () => {
  const housed = <Keys extends "id" | "home">(
    draft: Filled<typeof user, Keys>,
  ): Filled<typeof user, Keys | "home"> => draft.withHome((home) => home.withCity("").withZip(""));
  const moved = (draft: Filled<typeof user, "home">) => draft.withHome((home) => home.withCity(""));
  moved(housed(user)).build();
  let draft = user;
  draft = draft.withHome((home) => home.withFlat(1));
  extend(housed(draft), { city: derived(({ home }) => home.city), work: nested(oslo) }).build();
  const typed = builderFor<User>()({ id: defaulted(() => 0), home: nested(oslo) });
  expectTypeOf(typed.withHome((home) => home.withFlat(1)).build()).toEqualTypeOf<User>();
  // @ts-expect-error: the child builds something else
  builderFor<User>()({ id: required(), home: nested(team) });
});
