import { library } from "../tooling/presets/tsup.ts";

const preset = library();

export default {
  ...preset,
  // Iterators mention `Symbol.dispose`, which a consumer's `lib` may not include.
  dts: { ...(preset.dts as object), banner: '/// <reference lib="esnext.disposable" />' },
};
