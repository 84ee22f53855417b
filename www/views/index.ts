import type { Settings } from "../data/settings";
import { ClinicView } from "./clinic/view";
import { ExperimentView } from "./experiment/view";
import { FigureView } from "./figures/view";
import { SweepView } from "./sweep/view";
import { LabView } from "./lab/view";
import type { View } from "./view";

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
