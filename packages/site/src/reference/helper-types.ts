// A package's declarations name types that it does not export. A reader can look none of them up.
import {
  type Context,
  IntrinsicType,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  type SomeType,
  Type,
  UnknownType,
} from "typedoc";
import ts from "typescript";

/** What the reference shows in place of a type that only the compiler needs. */
export const omitted = "…";

/** The types given for the type parameters of an alias. */
type Bindings = ReadonlyMap<string, SomeType | undefined>;

/** The kinds of type that are a computation, and how long one can be and still help a reader. */
const computed = new Set(["conditional", "indexedAccess", "mapped", "templateLiteral"]);
const longestComputation = 60;

function isOmitted(type: SomeType): boolean {
  return type.type === "unknown" && type.name === omitted;
}

function hasOmission(type: SomeType | undefined): boolean {
  return type?.toString().includes(omitted) ?? false;
}

/** Omits the whole of a type where what is left of it would mean nothing. */
function shortened(type: SomeType): SomeType {
  if (type.type === "union") {
    const parts = type.types.flatMap((part) => (part.type === "union" ? part.types : part));
    const distinct = new Map(parts.map((part) => [part.toString(), part]));
    type.types = [...distinct.values()].sort((a, b) => +isOmitted(a) - +isOmitted(b));
  }
  const isComputed = computed.has(type.type);
  const isTooLong = isComputed && type.toString().length > longestComputation;
  const isBroken = (isComputed || type.type === "intersection") && hasOmission(type);
  return isTooLong || isBroken ? new UnknownType(omitted) : type;
}

function isHelper(type: SomeType): boolean {
  if (type.type !== "reference" || type.refersToTypeParameter || type.reflection) return false;
  return type.package?.startsWith("@borrowkit/") ?? false;
}

function aliasBehind({ symbolId }: ReferenceType, context: Context): ts.Statement | undefined {
  return context.program
    .getSourceFile(symbolId?.fileName ?? "")
    ?.statements.find(
      (node) => ts.isTypeAliasDeclaration(node) && node.name.text === symbolId?.qualifiedName,
    );
}

/** Spells out each helper that is a plain alias, such as a union, and omits every other. */
export function hideHelperTypes(context: Context): void {
  const unfolding = new Set<ts.Node>();

  function unfold(helper: ReferenceType, outer: Bindings): SomeType {
    const alias = aliasBehind(helper, context) as ts.TypeAliasDeclaration | undefined;
    if (!alias || unfolding.has(alias)) return new UnknownType(omitted);
    const given = helper.typeArguments?.map((type) => plain(type, outer));
    const bindings = new Map(
      alias.typeParameters?.map(({ name }, index) => [name.text, given?.[index]]),
    );
    const definition = context.converter.convertType(context, alias.type);
    // A member that starts with a tilde exists only for the compiler.
    if (computed.has(definition.type) || alias.type.getText().includes('"~'))
      return new UnknownType(omitted);
    unfolding.add(alias);
    const result = plain(definition, bindings);
    unfolding.delete(alias);
    return result;
  }

  function plain(type: SomeType, bindings: Bindings): SomeType {
    if (isHelper(type)) return unfold(type as ReferenceType, bindings);
    if (type.type === "reference" && type.refersToTypeParameter && bindings.has(type.name)) {
      return bindings.get(type.name) ?? new IntrinsicType("unknown");
    }
    if (type.type === "reflection") visit(type.declaration, bindings);
    else replaceParts(type, bindings);
    return shortened(type);
  }

  /** Replaces each type that `holder` has as a property, or in a list. */
  function replaceParts(holder: object, bindings: Bindings): void {
    const replaced = (part: unknown): unknown => {
      if (Array.isArray(part)) return part.map(replaced);
      return part instanceof Type ? plain(part as SomeType, bindings) : part;
    };
    for (const [key, part] of Object.entries(holder)) {
      const isRelation = ["inheritedFrom", "overwrites", "implementationOf"].includes(key);
      if (!isRelation) Reflect.set(holder, key, replaced(part));
    }
  }

  function visit(reflection: Reflection, bindings: Bindings): void {
    if (reflection.isDeclaration()) {
      for (const key of ["extendedTypes", "implementedTypes"] as const) {
        const named = reflection[key]?.filter((type) => !isHelper(type));
        Reflect.set(reflection, key, named?.length ? named : undefined);
      }
    }
    replaceParts(reflection, bindings);
    reflection.traverse((child) => {
      // An object or function type has been visited as a part.
      if (!child.kindOf(ReflectionKind.TypeLiteral)) visit(child, bindings);
    });
    if (reflection.isTypeParameter()) {
      if (hasOmission(reflection.type)) delete reflection.type;
      if (hasOmission(reflection.default)) delete reflection.default;
    }
  }

  context.setActiveProgram(context.programs[0]);
  for (const module of context.project.children ?? []) visit(module, new Map());
  context.setActiveProgram(undefined);
}
