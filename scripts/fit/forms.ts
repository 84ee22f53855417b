/** Every form of the child's model that has been tried. `pace` and `halving` are first guesses. */
import type { ChildModel } from "../../www/engine/index.ts";

/** The manuscript's neuron, with nothing added but lines, weeks and age. */
export const MANUSCRIPT: ChildModel = {
  neurons: 12,
  hold: 5,
  rule: "bcm",
  eta: 1e-6,
  suppression: 0,
  patch_noise: 0.8,
  atropine_blur: 4,
  depth_follows_gap: false,
  runs_earlier_glasses: true,
  glasses_use_up_gap: false,
  adherence_spread: 0,
  pace: 20,
  halving: 5,
  closable: 0.7,
  error: 0,
};

const LAW_COOPER: ChildModel = {
  ...MANUSCRIPT,
  hold: 10,
  rule: "law-cooper",
  eta: 3e-5,
  suppression: 0.3,
  atropine_blur: 1.5,
  pace: 17,
};
const FASTER = { ...LAW_COOPER, eta: 6e-5, pace: 10 };
const NOISY = { ...FASTER, patch_noise: 2 };
const NEAR = { ...NOISY, pace: 6, halving: 3 };

export const FORMS: Record<string, ChildModel> = {
  manuscript: MANUSCRIPT,
  "law-cooper": LAW_COOPER,
  faster: FASTER,
  "noisy-patch": NOISY,
  "half-noisy-patch": { ...NEAR, patch_noise: 1.4 },
  "strong-suppression": { ...NOISY, suppression: 0.5 },
  "no-suppression": { ...NEAR, suppression: 0 },
  "weak-atropine": { ...NEAR, atropine_blur: 1 },
  "strong-atropine": { ...NEAR, atropine_blur: 2.5 },
  "earlier-glasses-ignored": { ...NEAR, runs_earlier_glasses: false },
  "varied-adherence": { ...NEAR, adherence_spread: 0.8 },
  "used-up": { ...NOISY, glasses_use_up_gap: true },
  "used-up-no-suppression": { ...NEAR, suppression: 0, glasses_use_up_gap: true },
  deep: { ...NEAR, depth_follows_gap: true },
  "deep-used-up": { ...NEAR, depth_follows_gap: true, glasses_use_up_gap: true },
  "deep-used-up-varied": {
    ...NEAR,
    depth_follows_gap: true,
    glasses_use_up_gap: true,
    adherence_spread: 0.8,
  },
};
