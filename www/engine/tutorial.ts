/** The curves and clouds that explain the model. The engine must be `ready` for all of them. */
import * as wasm from "../generated/bcm_lab.js";
import { forEngine, type DocumentSource } from "./documents.ts";
import type { Bar, BarResponse, Distribution, ImageExperiment, TwoInputModel } from "./types.ts";
import { fromWasm } from "./wasm.ts";

type Neuron = Pick<TwoInputModel, "floor" | "ceiling" | "rule">;

/** Inputs like those of one phase of a two-input experiment: left, right, left, right… */
export function sampleInputs(source: DocumentSource, phase: number, count: number): Float64Array {
  return fromWasm(() => wasm.sampleInputs(forEngine(source), phase, count)) as Float64Array;
}

/** What a bright bar does to neurons with these weights, which lie neuron by neuron. */
export function showBar(source: ImageExperiment, phase: number, weights: Float32Array, bar: Bar) {
  // Leave out the starting weights, which can be large and are not needed here.
  const document = forEngine({ ...source, start: undefined });
  return fromWasm(() => wasm.showBar(document, phase, weights, bar)) as BarResponse;
}

/** The output y for each drive z. */
export function outputs(drives: ArrayLike<number>, { floor, ceiling }: Neuron): Float64Array {
  return wasm.outputs(Float64Array.from(drives), floor, ceiling);
}

/** The factor a in Δw = eta · (a·x + b·w), for each drive z. */
export function modifications(drives: ArrayLike<number>, neuron: Neuron, theta: number) {
  const { floor, ceiling, rule } = neuron;
  return wasm.modifications(Float64Array.from(drives), floor, ceiling, rule, theta);
}

/** A histogram of one or more values, beside the Gaussian of the same mean and spread. */
export function distribution(values: ArrayLike<number>, bins: number): Distribution {
  return wasm.distribution(Float64Array.from(values), bins) as Distribution;
}
