/** What a page needs of a comparison besides running it. The engine must be `ready`. */
import * as wasm from "../generated/bcm_studies.js";
import { forEngine } from "./documents.ts";
import type { ComparisonResult, ComparisonDesign, Reopened } from "./types.ts";
import { fromWasm } from "./wasm.ts";

/** Checks a comparison, and gives its names, its experiments and what can be changed in it. */
export const design = (document: object) =>
  fromWasm(() => wasm.design(forEngine(document))) as ComparisonDesign;

/** The studies in a comparison's saved result, with their own numbers. */
export const reopen = (result: object) =>
  fromWasm(() => wasm.reopen(forEngine(result))) as Reopened;

/** A child's result, whole or still growing, read for a document whose design has the same `runs`. */
export const forAnotherGroup = (result: ComparisonResult, document: object) =>
  fromWasm(() => {
    const { version, images, courses, runaway } = result;
    const measured = { version, document: {}, images, courses, runaway };
    return wasm.forAnotherGroup(forEngine(measured), forEngine(document));
  }) as ComparisonResult;
