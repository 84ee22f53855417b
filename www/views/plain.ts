import type { Settings } from "../data/settings.ts";
import { ClinicView } from "./clinic/view.ts";
import { ExperimentView } from "./experiment/view.ts";
import { SweepView } from "./sweep/view.ts";

/** The views that a document gets by itself, and that the Lab puts beside its editor. */
export const plainViews = { experiment: ExperimentView, sweep: SweepView, clinic: ClinicView };

export const defaultView = (document: Settings): keyof typeof plainViews =>
  document.kind === "comparison" ? "clinic" : document.sweep ? "sweep" : "experiment";
