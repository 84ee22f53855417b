import type { Settings } from "../data/settings.ts";
import { ClinicView } from "./clinic/view.ts";
import { ExperimentView } from "./experiment/view.ts";
import { FigureView } from "./card/view.ts";
import { SweepView } from "./sweep/view.ts";
import { LabView } from "./lab/view.ts";
import type { View } from "./view.ts";

/** What the `view` attribute may name. */
export const views: Record<string, new () => View> = {
  experiment: ExperimentView,
  sweep: SweepView,
  figure: FigureView,
  lab: LabView,
  clinic: ClinicView,
};

export const defaultView = (document: Settings) =>
  document.kind === "comparison" ? "clinic" : document.sweep ? "sweep" : "experiment";
