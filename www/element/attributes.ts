import { isSettings, type Settings } from "../data/settings.ts";
import { messageOf } from "../engine/index.ts";
import { type Preset, presets } from "../presets/index.ts";
import { views } from "../views/index.ts";
import { defaultView } from "../views/plain.ts";
import { lookUp } from "../views/look-up.ts";
import type { View } from "../views/view.ts";

/** The attributes of `<bcm-lab>` that say what it shows. Null is an attribute since removed. */
export interface Attributes {
  preset?: string | null;
  experiment?: string | Settings | null;
  view?: string | null;
  plots?: string | null;
  controls?: string | null;
  seed?: string | number | null;
  pace?: string | number | null;
}

/** What those attributes mean, with the preset filling their gaps. */
interface Figure {
  View: new () => View;
  experiment: Settings;
  plots?: string[];
  controls?: string[];
  pace: number;
}

const DEFAULT_PRESET = "amblyopia";

function parseDocument(source: string | Settings): Settings {
  let document: unknown = source;
  try {
    if (typeof source === "string") document = JSON.parse(source.trim());
    // Throws now, where it can be reported, if it is nested too deeply to compare or to link to.
    JSON.stringify(document);
  } catch (cause) {
    throw new Error(`The experiment is not valid JSON: ${messageOf(cause)}`, { cause });
  }
  if (isSettings(document)) return document;
  throw new Error(
    'The experiment must be a JSON object, such as {"phases": [{"duration": "8 d"}]}.',
  );
}

const names = (list?: string | null) => list?.split(/[\s,]+/).filter(Boolean);

function parsePace(pace: string | number): number {
  if (Number(pace) > 0) return Number(pace);
  throw new Error(`pace is “${pace}”, but must be simulated seconds per second, above 0.`);
}

export function resolveFigure(attributes: Attributes): Figure {
  const { experiment: source, seed, pace } = attributes;
  const name = attributes.preset ?? (source ? undefined : DEFAULT_PRESET);
  const preset: Partial<Preset> = name === undefined ? {} : lookUp("preset", presets, name);
  let experiment = parseDocument(source ?? preset.experiment ?? "");
  // A seed that is no number goes in as it is, for the engine to refuse by name.
  if (seed || seed === 0)
    experiment = { ...experiment, seed: isNaN(Number(seed)) ? seed : Number(seed) };
  const view = attributes.view ?? preset.view ?? defaultView(experiment);
  // A preset's plots and controls belong to its own view.
  const layout = view === (preset.view ?? defaultView(experiment)) ? preset : {};
  return {
    View: lookUp("view", views, view),
    experiment,
    plots: names(attributes.plots) ?? layout.plots,
    controls: names(attributes.controls) ?? layout.controls,
    pace: parsePace(pace ?? layout.pace ?? Infinity),
  };
}
