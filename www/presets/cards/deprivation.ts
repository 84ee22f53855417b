import type { Settings } from "../../data/settings.ts";
import { axis, type Card, SAMPLES, spread } from "./card.ts";

/** A phase as long as the quick grid runs it, and the eyes whose noise is swept in it. */
interface Stage {
  phase: Settings;
  swept: ("left" | "right")[];
}

const CLOSED = { contrast: 0 };
const BOTH: Stage["swept"] = ["left", "right"];

/** The manuscript's deprivation figures show a new patch at every step, for 32 days a phase. */
const MANUSCRIPT = { model: { hold: 1, initial_weight: 0.01 }, duration: "32 d" };

const normal = { name: "normal", duration: "8 d" };
const monocular = { name: "L closed", duration: "8 d", left: CLOSED };
const reared: Stage = { phase: normal, swept: [] };

function protocol(title: string, claim: string, setting: string, stages: Stage[]): Card {
  const paths = stages.flatMap(({ swept }, at) => swept.map((eye) => `phases[${at}].${eye}.noise`));
  return {
    title,
    claim,
    document(variant) {
      const full = variant.grid === "full";
      const length = full && { duration: MANUSCRIPT.duration, samples: 2 * SAMPLES };
      return {
        ...(full && { model: MANUSCRIPT.model }),
        phases: stages.map(({ phase }) => ({ ...phase, samples: SAMPLES, ...length })),
        sweep: { axes: [axis(paths, spread(variant, [0.1, 0.5, 1, 2], 2, 11))] },
      };
    },
    plots: ["response_left-over-time", "response_right-over-time", "odi-over-time"],
    settings: [setting],
  };
}

export const deprivationCards = {
  "normal-rearing": protocol(
    "Normal rearing",
    "With both eyes open, the two eyes’ responses grow together, and the ODI stays at 0.",
    "Noise in both eyes",
    [{ phase: normal, swept: BOTH }],
  ),
  "monocular-deprivation": protocol(
    "Monocular deprivation",
    "Closing one eye drives the ODI towards 1, faster with more noise in the closed eye, and the open eye strengthens.",
    "Closed eye’s noise",
    [reared, { phase: monocular, swept: ["left"] }],
  ),
  "binocular-deprivation": protocol(
    "Binocular deprivation",
    "With both eyes closed the ODI stays at 0. Responses move to a level that is lower with more noise but never zero; with little noise they hardly change.",
    "Closed eyes’ noise",
    [reared, { phase: { ...monocular, name: "both closed", right: CLOSED }, swept: BOTH }],
  ),
  "contrast-deprivation": protocol(
    "Contrast deprivation",
    "A fainter picture in one eye gives a partial shift to the other.",
    "Faint eye’s noise",
    [
      reared,
      { phase: { ...monocular, name: "left faint", left: { contrast: 0.3 } }, swept: ["left"] },
    ],
  ),
  "reverse-suture": protocol(
    "Reverse suture",
    "When the closed and the open eye change places, the newly closed eye falls first, and the other returns over weeks.",
    "Closed eye’s noise",
    [
      reared,
      { phase: monocular, swept: ["left"] },
      { phase: { name: "R closed", duration: "24 d", right: CLOSED }, swept: ["right"] },
    ],
  ),
  "binocular-recovery": protocol(
    "Binocular recovery",
    "When the closed eye is opened again the ODI returns to 0, sooner with more noise.",
    "Noise in both eyes",
    [normal, monocular, { name: "both open", duration: "12 d" }].map((phase) => {
      return { phase, swept: BOTH };
    }),
  ),
} satisfies Record<string, Card>;
