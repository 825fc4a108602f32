declare module "virtual:packages" {
  /** The exports of each entry point that runs in a browser, by what a user imports. */
  const packages: ReadonlyMap<string, object>;
  export default packages;
}
