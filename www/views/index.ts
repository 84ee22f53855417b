import { kindOf, type Settings } from "../data/settings.ts";
import { loadAllKinds } from "../kinds/index.ts";
import { NOT_DOWNLOADED } from "../ui/later.ts";
import { ExperimentView } from "./experiment/view.ts";
import { lookUp } from "./look-up.ts";
import type { View } from "./view.ts";

type ViewClass = new () => View;

/** What the `view` attribute may name. Most figures need only the first, so the rest are fetched. */
const VIEWS: Record<string, () => Promise<ViewClass>> = {
  experiment: () => Promise.resolve(ExperimentView),
  sweep: async () => (await import("./sweep/view.ts")).SweepView,
  clinic: async () => (await import("./clinic/view.ts")).ClinicView,
  figure: async () => (await import("./card/view.ts")).CardView,
  lab: async () => (await import("./lab/view.ts")).LabView,
};

const loaded = new Map<string, ViewClass>([["experiment", ExperimentView]]);

/** The view of this name, or a promise that it can show the document when asked for again. */
export function viewNamed(name: string, document: Settings): ViewClass | Promise<unknown> {
  const load = lookUp("view", VIEWS, name);
  const failed = (cause: unknown) => Promise.reject(new Error(NOT_DOWNLOADED, { cause }));
  const needsAllKinds = name === "lab" || !["images", "comparison"].includes(kindOf(document));
  const kinds = needsAllKinds ? loadAllKinds() : undefined;
  const View = loaded.get(name);
  if (View && !kinds) return View;
  return Promise.all([load(), kinds]).then(([View]) => loaded.set(name, View), failed);
}
