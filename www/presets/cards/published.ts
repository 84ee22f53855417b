/**
 * Recovery rates in ODI per day, read by eye from the manuscript's figures. Those were made with
 * the author's own photographs, and the contrast and mask figures with `PUBLISHED_NEURON`.
 */
export interface PublishedRates {
  /** The value of the second swept setting, if there is one. */
  line?: number;
  at: number[];
  rates: number[];
}

export const published = {
  glasses: [{ at: [0.1, 0.5, 1], rates: [0.06, 0.09, 0.12] }],
  patch: [{ at: [0.1, 0.5, 1], rates: [0.11, 0.18, 0.2] }],
  atropine: [
    { line: 0.1, at: [1.5, 3, 6], rates: [0.1, 0.14, 0.11] },
    { line: 1, at: [0, 3, 6], rates: [0.19, 0.25, 0.21] },
  ],
  contrast: [{ at: [0.3, 1], rates: [0.1, 0.02] }],
  masks: [
    { line: 10, at: [0.1, 0.3, 0.6, 1], rates: [0.18, 0.31, -0.04, -0.05] },
    { line: 90, at: [0.3, 1], rates: [0.15, 0.06] },
  ],
  masksWithJitter: [{ line: 10, at: [0.3, 1], rates: [0.23, -0.04] }],
} satisfies Record<string, PublishedRates[]>;

/** The neuron of the manuscript's contrast and mask treatments, and of no other phase in it. */
export const PUBLISHED_NEURON = { floor: -1, tau: "100 s", orthogonalize: false };
