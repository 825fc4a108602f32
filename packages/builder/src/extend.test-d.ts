import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  builder,
  builderFor,
  defaulted,
  derived,
  extend,
  type Filled,
  optional,
  required,
} from "./index.ts";

const person = builder({
  name: required<string>(),
  age: defaulted(() => "0", z.string().transform(Number)),
  nick: optional<string>(),
});
type Person = { name: string; age: number; nick?: string };

test("the new builder has all the fields, and knows what was set", () => {
  const admin = extend(person.withName(""), { level: required<number>() });
  expectTypeOf(admin.withLevel(1).build()).toEqualTypeOf<{
    name: string;
    age: number;
    nick?: string;
    level: number;
  }>();
  // @ts-expect-error: level is not set
  admin.build();
  // @ts-expect-error: name is not set
  extend(person, { level: required<number>() }).withLevel(1).build();
  const filled: Filled<typeof admin, "level"> = admin.withLevel(1);
  filled.build();
});

test("derived gets the base's outputs, and its result types the field", () => {
  const user = extend(person, {
    id: required<number>(),
    email: derived((base) => {
      expectTypeOf(base).toEqualTypeOf<Person>();
      return base.name;
    }),
    group: derived(({ age }) => (age < 18 ? "child" : "adult"), z.enum(["child", "adult"])),
    size: derived(({ name }) => name, z.string().transform(Number)),
  });
  expectTypeOf(user.withEmail).parameters.toEqualTypeOf<[string | undefined]>();
  expectTypeOf(user.withSize).parameters.toEqualTypeOf<[string | undefined]>();
  const { email, group, size } = user.withName("").withId(1).build();
  expectTypeOf({ email, group, size }).toEqualTypeOf<{
    email: string;
    group: "child" | "adult";
    size: number;
  }>();
  const again = extend(user, { domain: derived(({ email }) => email.length) }, (all) => all.domain);
  expectTypeOf(again.withName("").withId(1).build()).toEqualTypeOf<number>();
  user.update("email", (present) => present.trim());
});

test("derived cannot read what the base lacks, nor stand outside extend", () => {
  // @ts-expect-error: a field added in the same call is not in the base
  extend(person, { id: required<number>(), text: derived(({ id }) => id) });
  const fromCity = derived((base: { city: string }) => base.city);
  // @ts-expect-error: a person has no city
  extend(person, { place: fromCity });
  extend(person, { shout: derived((base: { name: string }) => base.name) });
  // @ts-expect-error: there is no base
  builder({ a: derived(() => 1) });
});

test("a finish is replaced", () => {
  const date = builder({ time: required<number>() }, ({ time }) => new Date(time));
  // @ts-expect-error: the old finish would drop the zone
  extend(date, { zone: optional<string>() });
  const zoned = extend(date, { zone: derived(({ time }) => `${time}`) }, ({ zone }) => [zone]);
  expectTypeOf(zoned.withTime(0).build()).toEqualTypeOf<string[]>();
});

test("a builder from builderFor can be extended", () => {
  interface Job {
    readonly command: string;
    cwd?: string;
  }
  const job = builderFor<Job>()({ command: required(), cwd: optional() });
  const timed = extend(job, { limit: derived(({ command }) => command.length) });
  expectTypeOf(timed.withCommand("").build()).toExtend<Job & { limit: number }>();
});
