import type { Settings } from "../data/settings.ts";

/** The view that a document gets by itself, and that the Lab puts beside its editor. */
export const defaultView = (document: Settings) =>
  document.kind === "comparison" ? "clinic" : document.sweep ? "sweep" : "experiment";
