import type { Settings } from "../data/settings.ts";
import { PROTOCOL, THRESHOLDS, TREATMENTS } from "../generated/declarations.ts";
import { deficitPhase, type DeficitName } from "./amblyopia.ts";
import type { Presets } from "./preset.ts";

const { patch: PATCH, atropine: ATROPINE } = TREATMENTS;
const SIX_HOURS = { ...PATCH, schedule: { hours_per_day: 6 } };
const { jitter } = deficitPhase("combined");

const phase = (name: string, duration: string, settings: Settings = {}) => ({
  name,
  duration,
  model: { eta: PROTOCOL.treatmentEta },
  ...settings,
});

const preset = (title: string, description: string, deficit: DeficitName, phases: Settings[]) => ({
  title,
  description,
  experiment: { phases: [deficitPhase(deficit), ...phases] },
});

const toBalance = phase("patch", "14 d", { ...PATCH, until: { odi_below: THRESHOLDS.balanced } });
const withSquint = phase("patch, with the squint", "14 d", { ...SIX_HOURS, jitter });

export const regimenPresets: Presets = {
  "part-time-patch": preset(
    "Part-time patching",
    "A patch for six hours a day, and glasses for the rest, for four weeks.",
    "refractive",
    [phase("patch 6 h a day", "28 d", SIX_HOURS)],
  ),
  "weekend-atropine": preset(
    "Weekend atropine",
    "The right eye is blurred on two days of each week.",
    "refractive",
    [phase("weekend atropine", "28 d", { ...ATROPINE, schedule: { days_per_week: 2 } })],
  ),
  "blur-and-contrast": preset(
    "Blur with reduced contrast",
    "The right eye’s picture is both a little blurred and half as strong.",
    "refractive",
    [phase("blur and contrast", "7 d", { right: { blur: 2, contrast: 0.5 } })],
  ),
  "tapered-patch": preset(
    "A tapered patch",
    "Patching starts at twelve hours a day and falls to none over four weeks.",
    "refractive",
    [
      phase("tapered patch", "28 d", {
        ...PATCH,
        schedule: { hours_per_day: 12 },
        taper: [{ setting: "schedule.hours_per_day", to: 0 }],
      }),
    ],
  ),
  "stop-at-balance": preset(
    "Stop at balance, keep the glasses",
    "A patch until the eyes are balanced, then two weeks with glasses alone.",
    "refractive",
    [toBalance, phase("glasses", "14 d")],
  ),
  "stop-without-glasses": preset(
    "Stop at balance, drop the glasses",
    "A patch until the eyes are balanced, then two weeks with the left eye blurred again.",
    "refractive",
    [toBalance, phase("no glasses", "14 d", { left: deficitPhase("refractive").left })],
  ),
  "squint-corrected-before": preset(
    "Squint corrected before patching",
    "After blur and a squint, the eyes are straightened, and then patched for two weeks.",
    "combined",
    [phase("patch, eyes straight", "14 d", SIX_HOURS), phase("glasses", "14 d")],
  ),
  "squint-corrected-after": preset(
    "Squint corrected after patching",
    "After blur and a squint, two weeks of patching, and only then are the eyes straightened.",
    "combined",
    [withSquint, phase("glasses, eyes straight", "14 d")],
  ),
  "squint-never-corrected": preset(
    "Squint never corrected",
    "After blur and a squint, two weeks of patching and two of glasses, with the squint throughout.",
    "combined",
    [withSquint, phase("glasses, with the squint", "14 d", { jitter })],
  ),
};
