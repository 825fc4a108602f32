declare module "virtual:packages" {
  /** The exports of each entry point that runs in a browser, by what a user imports. */
  const packages: ReadonlyMap<string, object>;
  export default packages;
}

declare module "virtual:language-worker" {
  /** The address of the script that runs TypeScript's language service. */
  const url: string;
  export default url;
}
