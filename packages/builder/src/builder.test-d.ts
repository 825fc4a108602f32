import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  type Builder,
  type BuildResult,
  builder,
  builderFor,
  defaulted,
  extend,
  type Filled,
  optional,
  required,
} from "./index.ts";

const fields = {
  id: required<number>(),
  email: required(z.email()),
  nick: optional<string>(),
  tags: defaulted((): string[] => []),
};
const user = builder(fields);
type User = { id: number; email: string; nick?: string; tags: string[] };

test("the result follows the definition", () => {
  const ann = user.withEmail("").withId(1);
  expectTypeOf(ann.build()).toEqualTypeOf<User>();
  expectTypeOf(ann.buildAsync()).toEqualTypeOf<Promise<User>>();
  expectTypeOf(user.tryBuild()).toEqualTypeOf<BuildResult<User>>();
  expectTypeOf(user.missing()).toEqualTypeOf<("id" | "email")[]>();
});

test("setters take a schema's input, and the result holds its output", () => {
  const ports = builder({
    a: required(z.string().transform(Number)),
    b: optional(v.pipe(v.string(), v.transform(Number))),
    mode: defaulted(() => "dark", z.enum(["dark", "light"])),
  });
  expectTypeOf(ports.withA).parameters.toEqualTypeOf<[string]>();
  expectTypeOf(ports.withB).parameters.toEqualTypeOf<[string | undefined]>();
  expectTypeOf(ports.withA("").build()).toEqualTypeOf<{
    a: number;
    b?: number;
    mode: "dark" | "light";
  }>();
  // @ts-expect-error: the default must be an input of the schema
  defaulted(() => "dim", z.enum(["dark", "light"]));
  // @ts-expect-error: a schema is not a field
  builder({ a: z.string() });
});

test("a required field refuses undefined, but not null", () => {
  const { withA } = builder({ a: required<string | null | undefined>() });
  expectTypeOf(withA).parameters.toEqualTypeOf<[string | null]>();
});

test("with counts only the keys that are sure to be there", () => {
  expectTypeOf(user.with({ id: 1, email: "" }).build()).toEqualTypeOf<User>();
  // @ts-expect-error: id may be absent
  user.with({} as { id?: number; email: string }).build();
  // @ts-expect-error: the keys are not known
  user.with({} as Record<string, string>).build();
  const stray = { id: 1, other: 2 };
  // @ts-expect-error: an unknown key, though not in a literal
  user.with(stray);
  // @ts-expect-error: undefined would unset it
  user.with({ id: undefined });
  builder({ fn: required<(n: number) => void>() })
    .with({ fn: (n) => expectTypeOf(n).toEqualTypeOf<number>() })
    .build();
});

test("a fuller builder stands in for an emptier one, and not the reverse", () => {
  let draft = user.withId(1);
  for (const nick of ["a", "b"]) draft = draft.withNick(nick).withEmail(nick);
  for (const [key, value] of [["nick", "a"]] as const) draft = draft.with({ [key]: value });
  // @ts-expect-error: id would be lost
  draft = user;
  // @ts-expect-error: the loop may not have run
  draft.build();
});

test("a function can take a builder and return it with more set", () => {
  const addId = <Known>(
    draft: Builder<typeof fields, Known>,
  ): Builder<typeof fields, Known | "id"> => draft.withId(1);
  const addEmail = <Known extends keyof User>(
    draft: Filled<typeof user, Known>,
  ): Filled<typeof user, Known | "email"> => draft.withEmail("");
  const finish = (draft: Filled<typeof user, "id" | "email">) => draft.build();
  expectTypeOf(finish(addId(addEmail(user)))).toEqualTypeOf<User>();
  expectTypeOf(addEmail(addId(user)).build()).toEqualTypeOf<User>();
  // @ts-expect-error: email is not set
  finish(addId(user));
  // @ts-expect-error: id is not set
  addEmail(user).build();
});

test("a field's type may be a type parameter", () => {
  const box = <Item extends object>(item: Item): Item =>
    builder({ item: required<Item>() }).withItem(item).build().item;
  expectTypeOf(box(new Date())).toEqualTypeOf<Date>();
});

test("the finishing function decides the result", () => {
  const date = builder({ time: required<number>() }, ({ time }) => new Date(time));
  expectTypeOf(date.withTime(0).build()).toEqualTypeOf<Date>();
  expectTypeOf(builder({}, async () => 1).buildAsync()).toEqualTypeOf<Promise<number>>();
});

test("builderFor takes the fields' types from the interface", () => {
  interface Theme {
    size: number;
    name?: string;
    mode: "dark" | "light";
    fonts: string[];
  }
  const theme = builderFor<Theme>()({
    size: required(z.string().transform(Number)),
    name: optional(),
    mode: defaulted(() => "dark"),
    fonts: defaulted(() => []),
  });
  expectTypeOf(
    theme.withSize("1").withMode("light").withFonts(["a"]).build(),
  ).toEqualTypeOf<Theme>();
  expectTypeOf(theme.withName).parameters.toEqualTypeOf<[string | undefined]>();
  const count = builderFor<{ a: number }>()({ a: required() }, ({ a }) => a);
  expectTypeOf(count.withA(1).build()).toEqualTypeOf<number>();
  // @ts-expect-error: even an optional property needs a field
  builderFor<{ a?: number }>()({});
  // @ts-expect-error: the wrong type
  builderFor<{ a: number }>()({ a: required<string>() });
});

test("builderFor takes the optional and nullish parts of a schema", () => {
  const zod = z.object({ a: z.string().optional(), b: z.string().nullish() });
  const fromZod = builderFor<z.infer<typeof zod>>();
  fromZod({ a: optional(zod.shape.a), b: optional(zod.shape.b) })
    .withB(null)
    .build();
  fromZod({ a: required(zod.shape.a), b: defaulted(() => null, zod.shape.b) }, (all) => all);
  const valibot = v.object({ a: v.optional(v.string()), b: v.nullish(v.string()) });
  const { a, b } = valibot.entries;
  builderFor<v.InferOutput<typeof valibot>>()({ a: optional(a), b: optional(b) }).build();
  // @ts-expect-error: a may not be null
  fromZod({ a: optional(zod.shape.b), b: optional() });
  // @ts-expect-error: the property must be there
  builderFor<{ a: string }>()({ a: required(zod.shape.a) });
  const page = builderFor<{ title?: string }>()({ title: required() });
  expectTypeOf(extend(page, {}).withTitle("").build()).toEqualTypeOf<{ title: string }>();
});

test("with a finish, builderFor needs no field for a method", () => {
  class Timer {
    delay = 0;
    onEnd: (late: number) => void = () => {};
    start(): void {}
  }
  const forTimer = builderFor<Timer>();
  const timer = forTimer({ delay: required() }, (values) => {
    expectTypeOf(values).toEqualTypeOf<{ delay: number }>();
    return Object.assign(new Timer(), values);
  });
  expectTypeOf(timer.withDelay(1).build()).toExtend<Timer>();
  forTimer({ delay: required(), onEnd: required() }, ({ onEnd }) => onEnd(1)).withOnEnd((late) =>
    late.toFixed(),
  );
  // @ts-expect-error: delay is no function
  forTimer({}, () => new Timer());
  // @ts-expect-error: nothing would supply the methods
  forTimer({ delay: required() });
  // @ts-expect-error: it may be anything
  builderFor<{ data: ReturnType<typeof JSON.parse> }>()({}, () => 1);
});

test("builderFor works on a caller's type parameter", () => {
  const box = <Item extends object>(item: Item): Item => {
    const forBox = builderFor<{ item: Item; spare?: Item }>();
    forBox({ item: required(), spare: optional() }).withItem(item).build();
    return forBox({ item: required(), spare: optional() }, (all) => all.item)
      .withItem(item)
      .build();
  };
  expectTypeOf(box(new Date())).toEqualTypeOf<Date>();
});

test("builderFor takes one member of a union", () => {
  type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
  const forCircle = builderFor<Extract<Shape, { kind: "circle" }>>();
  const circle = forCircle({ kind: defaulted(() => "circle"), radius: required() });
  expectTypeOf(circle.withRadius(1).build()).toExtend<Shape>();
});

test("from works in a generic function", () => {
  const box = <Item extends NonNullable<unknown> | null>(value: Item): Item =>
    builder({ value: required<Item>() }).from({ value }).build().value;
  const row = <Item extends { id: number }>(value: Item): Item =>
    builder({ value: required<Item>() }).from({ value }).build().value;
  const whole = <Row extends { id: number; email: string }>(value: Row) => user.from(value).build();
  expectTypeOf([box(1), row({ id: 1 }).id, whole({ id: 1, email: "" }).id]).toExtend<number[]>();
  // @ts-expect-error: Item may be undefined
  <Item>(value: Item) => builder({ value: required<Item>() }).from({ value }).build();
});

test("a helper may be generic in all of a builder", () => {
  const again = <Fields, Known, Result>(
    draft: Builder<Fields, Known, Result>,
  ): Builder<Fields, Known, Result> => draft.from({}).with(JSON.parse("{}"));
  expectTypeOf(again(user.withId(1).withEmail("")).build()).toEqualTypeOf<User>();
});

test("with takes a field whose name is a number, quoted or not", () => {
  const pages = builder({ 404: required<string>() });
  expectTypeOf(pages.with({ 404: "" }).build()).toEqualTypeOf<{ 404: string }>();
  pages.with({ "404": "" }).build();
  builder({ "404": required<string>() }).with({ 404: "" }).build();
  // @ts-expect-error: the wrong type
  pages.with({ 404: 1 });
  // @ts-expect-error: no such field
  pages.with({ 500: "" });
});

test("from ignores other keys, and counts only the values that are sure to be there", () => {
  interface Row {
    id: number;
    email: string;
    createdAt: Date;
  }
  expectTypeOf(user.from({} as Row).build()).toEqualTypeOf<User>();
  user.from({ id: 1, email: "", other: true }).build();
  user.from({ id: JSON.parse("1"), email: "" }).build();
  user.withId(1).withEmail("").from({ id: undefined }).build();
  builder({ mode: required<"a" | "b">(), 404: required<string>() })
    .from({ mode: "a", "404": "" })
    .build();
  // @ts-expect-error: id may be absent
  user.from({} as { id?: number; email: string }).build();
  // @ts-expect-error: id may be undefined
  user.from({} as { id: number | undefined; email: string }).build();
  // @ts-expect-error: only one of the two is there
  user.from({} as { id: number } | { email: string }).build();
  // @ts-expect-error: nothing is known of it
  user.from(JSON.parse("{}")).build();
  // @ts-expect-error: the wrong type
  user.from({ id: "1" });
  // @ts-expect-error: it was not awaited
  user.from({} as Promise<Row>);
});

test("update passes the field's input, and undefined if there may be none", () => {
  const same = <Value>(value: Value) => value;
  user.update("tags", (tags) => (expectTypeOf(tags).toEqualTypeOf<string[]>() ? tags : []));
  user.withId(1).update("id", (id) => (expectTypeOf(id).toEqualTypeOf<number>() ? id : 0));
  user.update("id", (id) => (expectTypeOf(id).toEqualTypeOf<number | undefined>() ? 1 : 0));
  user
    .withNick("")
    .update("nick", (nick) => (expectTypeOf(nick).toEqualTypeOf<string | undefined>() ? "" : nick));
  builder({ port: defaulted(() => "80", z.string().transform(Number)) }).update("port", (port) =>
    port.trim(),
  );
  builder({ mode: required<"a" | "b">() }).update("mode", () => "a");
  user
    .withEmail("")
    .update("id", (id = 0) => id + 1)
    .build();
  // @ts-expect-error: undefined would leave it unset
  user.update("id", same);
  // @ts-expect-error: no such field
  user.update("other", same);
  // @ts-expect-error: nothing is returned
  user.update("tags", (tags) => {
    tags.push("");
  });
});

test("a field may be named after a method", () => {
  const mail = builder({ from: required<string>(), update: defaulted(() => 0) });
  expectTypeOf(mail.withFrom("").withUpdate(1).build()).toEqualTypeOf<{
    from: string;
    update: number;
  }>();
  mail
    .from({ from: "" })
    .update("update", (count) => count + 1)
    .build();
});

test("a required field of a generic type must rule out undefined", () => {
  const box = <Item extends NonNullable<unknown> | null>(item: Item): Item =>
    builder({ item: required<Item>() }).withItem(item).build().item;
  expectTypeOf(box(null)).toEqualTypeOf<null>();
  // @ts-expect-error: Item may be undefined
  <Item>(item: Item) => builder({ item: required<Item>() }).withItem(item);
});
