/** The parts of a `package.json` that the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  repository?: { type: string; url: string; directory: string };
  exports?: Record<string, unknown>;
  typesVersions?: Record<string, Record<string, string[]>>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** One importable module of a package. */
export interface EntryPoint {
  /** The base name of its source, bundle, smoke test and API report, such as `index`. */
  name: string;
  /** What a user imports, such as `@borrowkit/iter/async`. */
  specifier: string;
}

/** Lists a package's entry points. `exports` is the one place that declares them. */
export function entryPoints(manifest: Manifest): EntryPoint[] {
  return Object.keys(manifest.exports ?? {})
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({
      name: subpath === "." ? "index" : subpath.slice("./".length),
      specifier: manifest.name + subpath.slice(".".length),
    }));
}
