export { nodeHasher } from "./hash/node-hasher.ts";
