/** The engine's measures of a course of treatment, typed. The engine must be `ready`. */
import * as wasm from "../../../generated/bcm_lab.js";

type Numbers = readonly number[];

const packed = (values: Numbers) => Float64Array.from(values);

/** When a run passed each milestone; NaN for one that it did not reach. */
export function milestones(days: Numbers, odi: Numbers, hours: Numbers) {
  const found = wasm.courseMilestones(packed(days), packed(odi), packed(hours));
  const [balance = NaN, hoursToBalance = NaN, reverse = NaN, relapse = NaN] = found;
  return { balance, hoursToBalance, reverse, relapse };
}

/** The mean ODI within which eyes are balanced, and beyond which one is amblyopic. */
export function limits() {
  const [balanced = NaN, amblyopic = NaN] = wasm.courseLimits();
  return { balanced, amblyopic };
}

/** The first `x` at which `y` rises to `level`; NaN if it starts there or never gets there. */
export const crossing = (x: Numbers, y: Numbers, level: number) =>
  wasm.crossing(packed(x), packed(y), level);

/** Whether `a` exceeds `b` by more than the noise of their paired repeats, and by `resolution`. */
export const exceeds = (a: Numbers, b: Numbers, resolution: number) =>
  wasm.pairedOrder(packed(a), packed(b), resolution) > 0;

/** Differences smaller than these are never ranked: a sample, an hour, a neuron in twenty. */
export const RESOLUTION = { days: 0.5, hours: 1, share: 0.051, odi: 0.02 };
