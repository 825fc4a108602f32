import { type ImportDeclaration, parse } from "acorn";
import { transform } from "sucrase";
import type { Line } from "./messages.ts";

/** The exports of each module, by what a user imports. */
export type Modules = ReadonlyMap<string, object>;

/** Says that `specifier` is none of `modules`. */
export function unknownModule(specifier: string, modules: Modules): string {
  const known = [...modules.keys()].join(", ");
  return `the playground cannot import "${specifier}". Is it misspelt? It has ${known}.`;
}

function faults({ source, specifiers }: ImportDeclaration, modules: Modules): Line[] {
  const exports = modules.get(String(source.value));
  if (!exports) {
    const text = `Error: ${unknownModule(String(source.value), modules)}`;
    return [{ kind: "error", text, from: source.loc?.start.line }];
  }
  return specifiers.flatMap((specifier): Line[] => {
    if (specifier.type === "ImportNamespaceSpecifier") return [];
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = imported?.type === "Identifier" ? imported.name : (imported?.value ?? "default");
    if (Object.hasOwn(exports, String(name))) return [];
    const known = Object.keys(exports).join(", ");
    const text = `SyntaxError: "${source.value}" does not export "${name}". Is it misspelt? It exports ${known}.`;
    return [{ kind: "error", text, from: specifier.loc?.start.line }];
  });
}

/** The errors of the imports that name nothing. As in any module, they stop it from starting. */
export function importErrors(source: string, modules: Modules): Line[] {
  // This drops the imports that are used only as types.
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
  return body.flatMap((node) => (node.type === "ImportDeclaration" ? faults(node, modules) : []));
}
