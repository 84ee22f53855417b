/** The manuscript's findings on rearing and deprivation, each as tests of its wording. */
import { DAY } from "../../www/data/format.ts";
import type { Settings } from "../../www/data/settings.ts";
import type { Inspection } from "../../www/engine/index.ts";
import { rearingPresets } from "../../www/presets/rearing.ts";
import type { Bench, ImageResult } from "./bench.ts";
import { BALANCED, finalOdi, measure } from "./conditions.ts";
import { type Claim, mean, minus, over, type Test } from "./evidence.ts";

type Measure = "odi" | "response_left" | "response_right";

const DAYS = 32;
const IN_BALANCE = { above: -BALANCED, below: BALANCED };

const closed = (noise: number) => ({ contrast: 0, noise });
const lasting = (days: number, eyes: Settings = {}) => ({
  duration: `${days} d`,
  samples: 2 * days,
  ...eyes,
});
const afterRearing = (...phases: Settings[]) => ({ phases: [lasting(8), ...phases] });
const deprived = (noise: number, days = 4) => lasting(days, { left: closed(noise) });

/** The population's mean at the end of a phase; −1 is the last. */
const atEnd = ({ phases }: ImageResult, name: Measure, phase = -1) =>
  phases.at(phase)?.summary[name].mean ?? NaN;

/** The population's mean through the last phase, by days from its start. */
function course({ series, phases }: ImageResult, name: Measure) {
  const start = phases.at(-1)?.start ?? 0;
  return series.summary
    .map((summary, at) => ({
      day: ((series.time[at] ?? 0) - start) / DAY,
      value: summary[name].mean,
    }))
    .filter(({ day }) => day > 0);
}

/** The first day on which a measure has gone a share of the way to `goal`, or to where it ends. */
function dayOfShare(result: ImageResult, name: Measure, share: number, goal = atEnd(result, name)) {
  const from = atEnd(result, name, -2);
  return (
    course(result, name).find(({ value }) => (value - from) / (goal - from) >= share)?.day ?? NaN
  );
}

function correlation(a: number[], b: number[]): number {
  const centred = (values: number[]) => values.map((value) => value - mean(values));
  const dot = (x: number[], y: number[]) => mean(x.map((value, at) => value * (y[at] ?? NaN)));
  const [x, y] = [centred(a), centred(b)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

async function fieldTests(bench: Bench, document: Settings): Promise<Test[]> {
  const tuning = (of: Settings, read: (neuron: Inspection) => number) =>
    measure(bench, of, async ({ experiment, state }) => {
      const neurons = [];
      for (const weights of state.weights) {
        neurons.push(await bench.api.inspect(experiment, { weights }));
      }
      return mean(neurons.map(read));
    });
  const oriented = ({ left, right }: Inspection) =>
    mean([left.orientation_index, right.orientation_index]);
  const matching = ({ left, right }: Inspection) =>
    correlation(left.by_orientation, right.by_orientation);
  const newborn = { ...document, phases: [{ duration: 0.2 }] };
  return [
    {
      what: "Orientation index ÷ that of the random first weights",
      of: over(await tuning(document, oriented), await tuning(newborn, oriented)),
      above: 2,
    },
    {
      what: "Correlation of the two eyes’ orientation tuning",
      of: await tuning(document, matching),
      above: 0.9,
    },
  ];
}

export const rearingClaims: Claim[] = [
  {
    name: "Normal rearing",
    text: "Oriented receptive fields, the same in both eyes; ODI 0.",
    tests: async (bench) => [
      ...(await fieldTests(bench, afterRearing())),
      { what: "ODI", of: await measure(bench, afterRearing(), finalOdi), ...IN_BALANCE },
    ],
  },
  {
    name: "Monocular deprivation",
    text: "ODI → 1; more closed-eye noise is faster; the open eye strengthens.",
    async tests(bench) {
      const long = afterRearing(deprived(1, DAYS));
      const early = (noise: number) => measure(bench, afterRearing(deprived(noise)), finalOdi);
      const gain = (run: ImageResult) =>
        atEnd(run, "response_right") / atEnd(run, "response_right", 0);
      return [
        {
          what: `ODI after ${DAYS} days at noise 1`,
          of: await measure(bench, long, finalOdi),
          above: 0.9,
        },
        {
          what: "ODI after 4 days at noise 2 − at 0.1",
          of: minus(await early(2), await early(0.1)),
          above: 0,
        },
        {
          what: "Open eye’s response, after ÷ before",
          of: await measure(bench, long, gain),
          above: 1,
        },
      ];
    },
  },
  {
    name: "Binocular deprivation",
    text: "ODI stays 0; responses move to a level that is lower with more noise, never zero; with little noise they hardly change.",
    async tests(bench) {
      const at = (noise: number, read: (result: ImageResult) => number) => {
        const dark = lasting(DAYS, { left: closed(noise), right: closed(noise) });
        return measure(bench, afterRearing(dark), read);
      };
      const both = (read: (eye: Measure) => number) =>
        read("response_left") + read("response_right");
      const final = (run: ImageResult) => both((eye) => atEnd(run, eye));
      const kept = (run: ImageResult) => final(run) / both((eye) => atEnd(run, eye, 0));
      const settled = (run: ImageResult) =>
        final(run) / both((eye) => course(run, eye).find(({ day }) => day >= 24)?.value ?? NaN);
      return [
        {
          what: "ODI at noise 0.1 and 2",
          of: [await at(0.1, finalOdi), await at(2, finalOdi)],
          ...IN_BALANCE,
        },
        {
          what: "Response at noise 2 ÷ at 0.1",
          of: over(await at(2, final), await at(0.1, final)),
          below: 1,
        },
        {
          what: `Levelling off at noise 2: response on day ${DAYS} ÷ day 24`,
          of: await at(2, settled),
          above: 0.9,
        },
        {
          what: "Response at noise 0.1, after ÷ before",
          of: await at(0.1, kept),
          above: 0.9,
          below: 1.1,
        },
      ];
    },
  },
  {
    name: "Contrast deprivation",
    text: "A partial shift to the full-contrast eye.",
    async tests(bench) {
      const of = await measure(
        bench,
        afterRearing(lasting(DAYS, { left: { contrast: 0.3 } })),
        finalOdi,
      );
      return [{ what: `ODI after ${DAYS} days at contrast 0.3`, of, above: BALANCED, below: 0.9 }];
    },
  },
  {
    name: "Reverse suture",
    text: "The newly closed eye falls first; the other returns over weeks.",
    async tests(bench) {
      const reversed = lasting(DAYS, { right: closed(1) });
      const document = afterRearing(deprived(1), reversed);
      const day = (eye: Measure, share: number) =>
        measure(bench, document, (run) => dayOfShare(run, eye, share));
      const regained = (run: ImageResult) =>
        atEnd(run, "response_left") / atEnd(run, "response_left", 0);
      return [
        {
          what: "Days to half of the opened eye’s rise − to half of the closed eye’s fall",
          of: minus(await day("response_left", 0.5), await day("response_right", 0.5)),
          above: 0,
        },
        {
          what: "Days to nine tenths of the opened eye’s rise",
          of: await day("response_left", 0.9),
          above: 7,
        },
        {
          what: "Opened eye’s response ÷ that before deprivation",
          of: await measure(bench, document, regained),
          above: 0.9,
        },
        {
          what: `The same, after ${DAYS} days of deprivation`,
          of: await measure(bench, afterRearing(deprived(1, DAYS), reversed), regained),
          above: 0.9,
        },
      ];
    },
  },
  {
    name: "Binocular recovery",
    text: "ODI returns to 0, sooner with more noise.",
    async tests(bench) {
      const at = (noise: number, read: (result: ImageResult) => number, days?: number) => {
        const open = lasting(DAYS, { left: { noise }, right: { noise } });
        return measure(bench, afterRearing(deprived(1, days), open), read);
      };
      const halved = (run: ImageResult) => dayOfShare(run, "odi", 0.5, 0);
      return [
        {
          what: `ODI after ${DAYS} days at noise 0.1 and 1`,
          of: [await at(0.1, finalOdi), await at(1, finalOdi)],
          ...IN_BALANCE,
        },
        {
          what: `The same at noise 1, after ${DAYS} days of deprivation`,
          of: await at(1, finalOdi, DAYS),
          ...IN_BALANCE,
        },
        {
          what: "Days to halve the ODI at noise 0.1 − at 1",
          of: minus(await at(0.1, halved), await at(1, halved)),
          above: 0,
        },
      ];
    },
  },
  {
    name: "Log retina",
    text: "In the older manuscript’s first example: oriented fields, matching tuning in the two eyes, and θ near one level for all neurons.",
    async tests(bench) {
      const document = rearingPresets["log-retina"]?.experiment ?? {};
      const scatter = ({ state: { theta } }: ImageResult) =>
        Math.sqrt(mean(theta.map((value) => (value / mean(theta) - 1) ** 2)));
      const of = await measure(bench, document, scatter);
      return [
        ...(await fieldTests(bench, document)),
        { what: "θ across neurons: standard deviation ÷ mean", of, below: 0.25 },
      ];
    },
  },
];
