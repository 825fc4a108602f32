import { library } from "../tooling/presets/vitest.ts";

export default library();
