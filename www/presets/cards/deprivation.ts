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

function protocol(title: string, claims: string[], setting: string, stages: Stage[]): Card {
  const paths = stages.flatMap(({ swept }, at) => swept.map((eye) => `phases[${at}].${eye}.noise`));
  return {
    title,
    origin: `This reruns the manuscript’s figures of ${title.toLowerCase()}: the responses, and the ODI.`,
    claims,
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
    ["11-normal-rearing", "17-log-retina"],
    "Noise in both eyes",
    [{ phase: normal, swept: BOTH }],
  ),
  "monocular-deprivation": protocol(
    "Monocular deprivation",
    ["12-monocular-deprivation"],
    "Closed eye’s noise",
    [reared, { phase: monocular, swept: ["left"] }],
  ),
  "binocular-deprivation": protocol(
    "Binocular deprivation",
    ["13-binocular-deprivation"],
    "Closed eyes’ noise",
    [reared, { phase: { ...monocular, name: "both closed", right: CLOSED }, swept: BOTH }],
  ),
  "contrast-deprivation": protocol(
    "Contrast deprivation",
    ["14-contrast-deprivation"],
    "Faint eye’s noise",
    [
      reared,
      { phase: { ...monocular, name: "left faint", left: { contrast: 0.3 } }, swept: ["left"] },
    ],
  ),
  "reverse-suture": protocol("Reverse suture", ["15-reverse-suture"], "Closed eye’s noise", [
    reared,
    { phase: monocular, swept: ["left"] },
    { phase: { name: "R closed", duration: "24 d", right: CLOSED }, swept: ["right"] },
  ]),
  "binocular-recovery": protocol(
    "Binocular recovery",
    ["16-binocular-recovery"],
    "Noise in both eyes",
    [normal, monocular, { name: "both open", duration: "12 d" }].map((phase) => {
      return { phase, swept: BOTH };
    }),
  ),
} satisfies Record<string, Card>;
