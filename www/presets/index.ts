import { amblyopiaPresets } from "./amblyopia";
import { figurePresets } from "./figures";
import type { Presets } from "./preset";
import { rearingPresets } from "./rearing";
import { regimenPresets } from "./regimens";
import { networkPresets } from "./network";
import { twoInputPresets } from "./two-inputs";

export type { Preset, Presets } from "./preset";

/** The presets under the headings by which the Lab lists them. */
export const presetFamilies: Record<string, Presets> = {
  "Amblyopia and its treatments": amblyopiaPresets,
  Regimens: regimenPresets,
  "Rearing and deprivation": rearingPresets,
  "The manuscript’s figures": figurePresets,
  "Two inputs": twoInputPresets,
  "A small network": networkPresets,
};

export const presets: Presets = Object.fromEntries(
  Object.values(presetFamilies).flatMap((family) => Object.entries(family)),
);
