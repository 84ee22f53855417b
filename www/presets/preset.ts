import type { Settings } from "../data/settings.ts";

/** A named experiment, and how `<bcm-lab>` shows it unless its attributes say otherwise. */
export interface Preset {
  title: string;
  description: string;
  experiment: Settings;
  view?: string;
  plots?: string[];
  controls?: string[];
  /** Simulated time per real second. Without it, as fast as the device can. */
  pace?: number;
}

export type Presets = Record<string, Preset>;
