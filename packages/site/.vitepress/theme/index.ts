import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineAsyncComponent } from "vue";
import "./style.css";
import "./playground.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    // Only the playground's own page loads the editor.
    app.component(
      "Playground",
      defineAsyncComponent(() => import("../../src/playground/component.ts")),
    );
  },
} satisfies Theme;
