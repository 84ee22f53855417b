import { DAY, formatDuration, HOUR } from "../../data/format.ts";
import { hasSheet, readSetting } from "../../data/settings.ts";
import type { ImageResult } from "../../engine/index.ts";
import { rearingControl, tailPanels } from "./tails.ts";
import { makingPanels } from "./making.ts";
import type { Presentation } from "../panel.ts";
import { headline } from "./headline.ts";
import { neuronPanels } from "./neuron.ts";
import { populationPanels } from "./population.ts";
import { recipeControls } from "./recipes.ts";
import { scenePanels } from "./scene.ts";
import { cortexControl, sheetPanels } from "./sheet/panels.ts";
import { timeCoursePanels } from "./time-course.ts";

const SHEET_PLOTS = [
  "orientation-map",
  "dominance-map",
  "fields",
  "odi",
  "territory",
  "orientations",
  "neuron",
  "bar",
  "electrode",
];

/** Neurons that learn from photographs. */
export const imagesKind: Presentation<ImageResult> = {
  panels: {
    ...scenePanels,
    ...populationPanels,
    ...sheetPanels,
    ...timeCoursePanels,
    ...neuronPanels,
    ...tailPanels,
    ...makingPanels,
  },
  controls: {
    ...recipeControls,
    protocol: rearingControl,
    cortex: cortexControl,
  },
  plots: ["scene", "fields", "odi", "responses"],
  labPlots: [
    "odi",
    "fields",
    "neuron",
    "responses",
    "theta",
    "dominance",
    "orientations",
    "scene",
    "binocular",
    "match",
  ],
  specialPlots: (document) => (hasSheet(document) ? SHEET_PLOTS : undefined),
  furtherPlots: (document) =>
    readSetting(document, "phases[0].left.astigmatism") === undefined ? [] : ["orientations"],
  paces: [
    { value: 2 * DAY, label: "2 days a second" },
    { value: 12 * HOUR, label: "12 h a second" },
    { value: 3 * HOUR, label: "3 h a second" },
    { value: HOUR, label: "1 h a second" },
  ],
  formatTime: formatDuration,
  headline,
};
