// The one way into cow's source, which the build inlines.
export * from "../../cow/src/engine.ts";
