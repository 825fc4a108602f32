import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import ts from "typescript";

/** Turns a script into what an application would ship. */
export type Compiler = (code: string) => string;

const require: NodeJS.Require = createRequire(import.meta.url);

function babel(preset: string, options: object): Compiler {
  const presets = [[require.resolve(preset), options]];
  const settings = {
    presets,
    filename: "app.js",
    babelrc: false,
    configFile: false,
    compact: false,
  };
  return (code) => require("@babel/core").transformSync(code, settings).code;
}

function swc(options: object): Compiler {
  return (code) => require("@swc/wasm").transformSync(code, options).code;
}

const es2020: Compiler = (code) => transformSync(code, { target: "es2020" }).code;
const presetEnv: Compiler = babel("@babel/preset-env", {});
const reactNative: Compiler = babel("@react-native/babel-preset", { enableBabelRuntime: false });
const typeScript: Compiler = (code) =>
  ts.transpile(code, { target: ts.ScriptTarget.ES2020, useDefineForClassFields: true });

function minified(compile: Compiler): Compiler {
  // As a module, so that the names at the top level change too.
  return (code) => transformSync(compile(code), { minify: true, format: "iife" }).code;
}

/** The real compilers, in the settings that applications use. */
export const compilers: Record<string, Compiler> = {
  "no compiler": (code) => code,
  "a minifier alone": minified((code) => code),
  "esbuild for es2020": es2020,
  "esbuild for es2020, minified": minified(es2020),
  "TypeScript for es2020": typeScript,
  "TypeScript for es2020, minified": minified(typeScript),
  "Babel for ES5": presetEnv,
  "Babel for ES5, minified": minified(presetEnv),
  "SWC for ES5": swc({}),
  "SWC for ES5, with its minifier": swc({
    minify: true,
    jsc: { minify: { compress: { toplevel: true }, mangle: { toplevel: true } } },
  }),
  "React Native's preset": reactNative,
  "React Native's preset, minified": minified(reactNative),
};

/** Compiles and runs a file with all that it imports, and returns its exports. */
export function load(file: URL, compile: Compiler): Record<string, unknown> {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(file)],
    bundle: true,
    format: "cjs",
    target: "es2022",
    write: false,
  });
  const bundle = { exports: {} };
  // Under another name, because a minifier takes `module` for a sign to wrap the code.
  const code = `"use strict";${outputFiles[0]?.text.replace("module.exports", "bundle.exports")}`;
  compileFunction(compile(code), ["bundle"])(bundle);
  return bundle.exports;
}
