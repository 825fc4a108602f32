import { expose } from "comlink";
import type { Declarations } from "./declarations.ts";
import { createLanguageService } from "./service.ts";

/** Filled in by `bundleLanguageWorker`. */
declare const DECLARATIONS: Declarations;

expose(createLanguageService(DECLARATIONS));
