/** The manuscript's claims about amblyopia and its treatments, each as tests of its wording. */
import { PROTOCOL } from "../../www/generated/declarations.ts";
import { DAY, HOUR } from "../../www/data/format.ts";
import { type Settings, withSetting } from "../../www/data/settings.ts";
import type { Bench, ImageResult } from "./bench.ts";
import { AMBLYOPIC, atropine, BALANCED, deficit, documentOf, faint } from "./conditions.ts";
import { finalOdi, glasses, masks, measure, NEURONS, patch, rate } from "./conditions.ts";
import { type Treatment, withSquint } from "./conditions.ts";
import { best, type Claim, minus, over, type Test } from "./evidence.ts";

const LONG_DAYS = 28;

const GLASSES = [0.1, 0.5, 1].map(glasses);
const MONOCULAR = [
  ...GLASSES,
  ...[0.1, 0.5, 1].map(patch),
  ...[1.5, 3, 6].map((blur) => atropine(blur, 0.1)),
  ...[0, 3, 6].map((blur) => atropine(blur, 1)),
];
const MONOCULAR_WITH_SQUINT = [0.1, 1]
  .flatMap((noise) => [glasses(noise), patch(noise), atropine(3, noise)])
  .map(withSquint);

const all = <Item, Made>(items: readonly Item[], make: (item: Item) => Promise<Made>) =>
  Promise.all(items.map(make));

/** That one treatment recovers faster than another; a list stands for its fastest. */
async function faster(bench: Bench, what: string, ...pair: (Treatment | Treatment[])[]) {
  const [a = [], b = []] = await all(pair, (side) => all([side].flat(), (one) => rate(bench, one)));
  return { what, of: minus(best(a), best(b)), above: 0 } satisfies Test;
}

function masksHelp(bench: Bench, squint: boolean): Promise<Test>[] {
  const monocular = squint ? MONOCULAR_WITH_SQUINT : MONOCULAR;
  return NEURONS.flatMap((neuron) => {
    const [narrow, wide] = [masks(10, 0.3, neuron, squint), masks(90, 0.3, neuron, squint)];
    return [
      faster(bench, `Mask 10 at contrast 0.3 − best monocular (${neuron})`, narrow, monocular),
      faster(bench, `Mask 10 − mask 90, at contrast 0.3 (${neuron})`, narrow, wide),
    ];
  });
}

const masksHarm = (bench: Bench, squint: boolean) =>
  NEURONS.map(async (neuron): Promise<Test> => {
    const of = await rate(bench, masks(10, 1, neuron, squint));
    return { what: `Mask 10 at contrast 1 (${neuron})`, of, below: 0 };
  });

const setting = (path: string, value: unknown) => (document: Settings) =>
  withSetting(document, path, value);

/** Faster learning for a shorter time. */
const hurried = (factor: number) => (document: Settings) =>
  Object.entries({
    "model.eta": 2e-6 * factor,
    "phases[0].duration": (8 * DAY) / factor,
    "phases[1].model.eta": PROTOCOL.treatmentEta * factor,
    "phases[1].duration": (100 * HOUR) / factor,
  }).reduce((changed, [path, value]) => withSetting(changed, path, value), document);

const ALTERATIONS = {
  "eta halved, times doubled": hurried(0.5),
  "eta doubled, times halved": hurried(2),
  "tau 90 s": setting("model.tau", 90),
  "tau 150 min": setting("model.tau", 9000),
  "floor −0.5": setting("model.floor", -0.5),
  "gratings blurred by 2.5": setting("measure.grating_blur", 2.5),
};

/** The ODI after the deficit, and after glasses, a patch and masks. */
function landmarks(bench: Bench, alter = (document: Settings) => document) {
  const after = (treatment: Treatment, read = finalOdi) =>
    measure(bench, alter(documentOf(treatment)), read);
  return Promise.all([
    after(glasses(1), ({ phases }) => phases[0]?.summary.odi.mean ?? NaN),
    after(glasses(1)),
    after(patch(1)),
    after(masks(10, 0.3, "same neuron")),
  ]);
}

async function hardlyDepends(bench: Bench, name: string, alter: (document: Settings) => Settings) {
  const [usual, altered] = await Promise.all([landmarks(bench), landmarks(bench, alter)]);
  const [, spectacled, patched, masked] = altered;
  const changes = altered.map((quantity, index) => minus(quantity, usual[index] ?? quantity));
  const gaps = [minus(spectacled, patched), minus(patched, masked)];
  return [
    { what: `Largest change in ODI: ${name}`, of: changes, above: -BALANCED, below: BALANCED },
    { what: `Smallest gap in the order: ${name}`, of: gaps, above: 0 },
  ] satisfies Test[];
}

const lowestOdi = ({ series }: ImageResult) =>
  Math.min(...series.summary.filter((_, at) => series.phase[at] === 1).map(({ odi }) => odi.mean));

export const treatmentClaims: Claim[] = [
  {
    name: "1",
    text: "Blur in one eye gives a robust deficit.",
    tests: (bench) =>
      all([1.5, 2.5, 4], async (blur) => ({
        what: `ODI after 8 days of blur ${blur}`,
        of: await measure(bench, { phases: [{ ...deficit(), left: { blur } }] }, finalOdi),
        above: AMBLYOPIC,
      })),
  },
  {
    name: "2",
    text: "Recovery with glasses grows with open-eye noise, and cannot overshoot into reverse amblyopia.",
    tests: (bench) =>
      Promise.all([
        faster(bench, "Glasses at noise 1 − at 0.1", glasses(1), glasses(0.1)),
        ...[0.1, 1].map(async (noise) => ({
          what: `Lowest ODI in ${LONG_DAYS} days of glasses at noise ${noise}`,
          of: await measure(bench, documentOf(glasses(noise), LONG_DAYS), lowestOdi),
          above: -AMBLYOPIC,
        })),
      ]),
  },
  {
    name: "3",
    text: "A patch is faster with more noise in the closed eye, and above a noise of about 0.4 beats glasses.",
    tests: async (bench) => [
      await faster(bench, "Patch at noise 1 − at 0.1", patch(1), patch(0.1)),
      await faster(bench, "Patch at noise 0.5 − best glasses", patch(0.5), GLASSES),
      await faster(bench, "Patch at noise 1 − best glasses", patch(1), GLASSES),
      {
        ...(await faster(bench, "Best glasses − patch at noise 0.1", GLASSES, patch(0.1))),
        aside: true,
      },
    ],
  },
  {
    name: "4",
    text: "Atropine is faster with more noise; with enough blur it is comparable to a patch (it peaks near blur 3, a little above the patch).",
    tests: async (bench) => [
      await faster(bench, "Blur 3 at noise 1 − at 0.1", atropine(3, 1), atropine(3, 0.1)),
      {
        what: "Blur 6 ÷ patch, at noise 1",
        of: over(await rate(bench, atropine(6, 1)), await rate(bench, patch(1))),
        above: 0.67,
        below: 1.5,
      },
      await faster(bench, "Blur 3 − blur 0, at noise 1", atropine(3, 1), atropine(0, 1)),
      await faster(bench, "Blur 3 − blur 6, at noise 1", atropine(3, 1), atropine(6, 1)),
      await faster(bench, "Blur 3 − patch, at noise 1", atropine(3, 1), patch(1)),
    ],
  },
  {
    name: "5",
    text: "Reduced contrast alone is slower than a noisy patch.",
    tests: (bench) =>
      all(NEURONS, (neuron) => {
        const contrasts = [0.1, 0.3, 0.6].map((contrast) => faint(contrast, neuron));
        const what = `Patch at noise 1 − best of contrast 0.1, 0.3, 0.6 (${neuron})`;
        return faster(bench, what, patch(1), contrasts);
      }),
  },
  {
    name: "6",
    text: "Narrow masks with contrast near 0.3 beat every monocular treatment; wider masks do less.",
    tests: (bench) => Promise.all(masksHelp(bench, false)),
  },
  {
    name: "7",
    text: "Narrow masks at high contrast make the amblyopia worse.",
    tests: (bench) => Promise.all(masksHarm(bench, false)),
  },
  {
    name: "8",
    text: "Claims 6 and 7 survive jitter of 9 ± 9 columns.",
    tests: (bench) => Promise.all([...masksHelp(bench, true), ...masksHarm(bench, true)]),
  },
  {
    name: "9",
    text: "A treatment that favours the weak eye, run too long, causes reverse amblyopia.",
    tests(bench) {
      const treatments = {
        "a patch at noise 1": patch(1),
        "atropine, blur 4 at noise 0.1": atropine(4, 0.1),
        "mask 10 at contrast 0.3 (same neuron)": masks(10, 0.3, "same neuron"),
      };
      return all(Object.entries(treatments), async ([name, treatment]) => ({
        what: `ODI after ${LONG_DAYS} days of ${name}`,
        of: await measure(bench, documentOf(treatment, LONG_DAYS), finalOdi),
        below: -AMBLYOPIC,
      }));
    },
  },
  {
    name: "10",
    text: "The results hardly depend on eta and tau (beyond the time scale), on a floor of −0.5, or on blurring the test gratings.",
    async tests(bench) {
      const alterations = Object.entries(ALTERATIONS);
      return (await all(alterations, (entry) => hardlyDepends(bench, ...entry))).flat();
    },
  },
];
