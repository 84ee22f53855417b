import { DAY, formatDuration, HOUR } from "../../../data/format";
import type { ImageResult } from "../../../engine";
import { rearingControl, tailPanels } from "../../tutorial/images";
import { makingPanels } from "../../figures/making";
import type { Kind } from "../context";
import { headline } from "./headline";
import { neuronPanels } from "./neuron";
import { populationPanels } from "./population";
import { recipeControls } from "./recipes";
import { scenePanels } from "./scene";
import { timeCoursePanels } from "./time-course";

/** Neurons that learn from photographs. */
export const imagesKind: Kind<ImageResult> = {
  panels: {
    ...scenePanels,
    ...populationPanels,
    ...timeCoursePanels,
    ...neuronPanels,
    ...tailPanels,
    ...makingPanels,
  },
  controls: {
    ...recipeControls,
    protocol: rearingControl,
  },
  plots: ["scene", "fields", "odi", "responses"],
  labPlots: ["odi", "fields", "neuron", "responses", "theta", "dominance", "scene", "binocular"],
  paces: [
    { value: 2 * DAY, label: "2 days a second" },
    { value: 12 * HOUR, label: "12 h a second" },
    { value: 3 * HOUR, label: "3 h a second" },
    { value: HOUR, label: "1 h a second" },
  ],
  formatTime: formatDuration,
  headline,
};
