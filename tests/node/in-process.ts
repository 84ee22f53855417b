/** The engine's quick functions, loaded on the test's own thread for modules that call them. */
import { readFileSync } from "node:fs";
import { initSync } from "../../www/generated/bcm_lab.js";

initSync({ module: readFileSync("dist/bcm-lab.wasm") });

export { outline, reopen } from "../../www/engine/comparison.ts";
