import { createRequire } from "node:module";
import type { Options } from "tsup";
import type { Statement, VariableDeclaration } from "typescript";

// An import would be resolved from the package that is being built.
const require = createRequire(import.meta.url);
const MagicString: typeof import("magic-string").default = require("magic-string");
const ts: typeof import("typescript") = require("typescript");

/** Finds `var A = class {…}`, as esbuild writes a class, if it has a private or static member. */
function loweredClassIn(statement: Statement): VariableDeclaration[] {
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.filter(
    ({ initializer }) =>
      initializer &&
      ts.isClassExpression(initializer) &&
      initializer.members.some(
        (member) =>
          (member.name && ts.isPrivateIdentifier(member.name)) ||
          ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static,
      ),
  );
}

/**
 * An application's compiler may turn such members into statements beside the class, which its
 * bundler cannot drop. Inside a call that is marked pure, they are dropped with the class.
 */
export const pureClasses: NonNullable<Options["plugins"]>[number] = {
  name: "pure-classes",
  renderChunk(code: string, { path }: { path: string }): { code: string; map: string } | undefined {
    const edited = new MagicString(code);
    const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
    for (const declaration of file.statements.flatMap(loweredClassIn)) {
      const name = declaration.name.getText();
      edited.appendLeft(declaration.name.end, ` = /* @__PURE__ */ (() => { var ${name}`);
      edited.appendLeft(declaration.end, `; return ${name}; })()`);
    }
    if (!edited.hasChanged()) return undefined;
    return {
      code: edited.toString(),
      map: edited.generateMap({ source: path, hires: "boundary" }).toString(),
    };
  },
};
