/** What the Guide says of its figures, checked on those figures' own experiments and seeds. */
import assert from "node:assert/strict";
import { describe } from "node:test";
import { inspect, scene } from "../../dist/node.js";
import { mean } from "../../scripts/reproduce/evidence.ts";
import { DAY } from "../../www/data/format.ts";
import { THRESHOLDS } from "../../www/generated/declarations.ts";
import { treatmentPhase } from "../../www/presets/amblyopia.ts";
import { presets } from "../../www/presets/index.ts";
import { edited, runFigure, says } from "./guide.ts";

const { binocular: ONE_SIDED, balanced: BALANCED } = THRESHOLDS;
const TOGETHER = { concurrency: true };

function near(found, expected, allowed) {
  assert.ok(Math.abs(found - expected) <= allowed, `${found} is not ${expected} ± ${allowed}`);
}

function rising(...values) {
  const holds = values.slice(1).every((value, index) => value > values[index]);
  assert.ok(holds, `${values.join(" < ")} does not hold`);
}

const protocol = (preset) => ({ phases: presets[preset].experiment.phases });
const inPhase = ({ series }, phase, column) =>
  series[column].filter((_, sample) => series.phase[sample] === phase);
/** Each eye's weight at the end of each phase. */
const eyeWeights = ({ phases }) =>
  phases.map((phase) => ({ left: phase.mean_weight_left, right: phase.mean_weight_right }));

describe("two inputs", TOGETHER, () => {
  async function chase(tau) {
    const { series, phases } = await runFigure("sliding-threshold", tau && { "model.tau": tau });
    return { outputs: series.weights.map(([[left, right]]) => left + right), end: phases[0] };
  }

  says("The threshold catches up at … the one positive number that is its own square", async () => {
    const { outputs, end } = await chase();
    for (const value of [outputs.at(-1), end.theta[0]]) near(value, 1, 0.05);
  });

  says("from 100 steps to 400 … At 400 the swings die away", async () => {
    assert.equal(edited("sliding-threshold").model.tau, 100);
    const { outputs } = await chase(400);
    const overshoot = (from) => Math.max(...outputs.slice(from * outputs.length)) - 1;
    rising(0, overshoot(2 / 3), overshoot(1 / 3), overshoot(0));
    rising(overshoot(2 / 3), overshoot(0) / 2);
  });

  says("At 700 the first one is so violent that it all but silences the neuron", async () => {
    const { outputs } = await chase(700);
    rising(outputs.at(-1), 0.1, 2, Math.max(...outputs));
  });

  /** The drives of the two patterns after learning, the weaker first. */
  async function answers(id, changes) {
    const { experiment, phases } = await runFigure(id, changes);
    const [[left, right]] = phases[0].weights;
    return experiment.inputs.patterns.map(([a, b]) => a * left + b * right).sort((a, b) => a - b);
  }

  says("Hebb’s weights leave the page at once", async () => {
    const { runaway, experiment } = await runFigure("rules", { "model.rule": "hebb" });
    rising(runaway.time, experiment.phases[0].duration / 10);
  });

  says("Oja’s settle between the patterns, and answer both alike … undecided", async () => {
    for (const rule of ["oja", "bcm-oja"]) {
      const [weaker, stronger] = await answers("rules", { "model.rule": rule });
      near(weaker / stronger, 1, 0.1);
    }
  });

  says("The three pure forms of BCM swing away until they ignore one", async () => {
    for (const rule of ["bcm", "law-cooper", "intrator-cooper"]) {
      const [weaker, stronger] = await answers("rules", { "model.rule": rule });
      near(weaker / stronger, 0, 0.05);
    }
  });

  says(
    "two heaps, at 0 and at 2 … The same: 2 … may not be separated before the run ends",
    async () => {
      const pair = (a, b) => ({ "inputs.patterns[0]": [a, b], "inputs.patterns[1]": [b, a] });
      for (const changes of [{}, pair(0, 2)]) {
        const [weaker, stronger] = await answers("two-patterns", changes);
        near(weaker, 0, 0.1);
        near(stronger, 2, 0.1);
      }
      const [weaker, stronger] = await answers("two-patterns", pair(1.4, 1.6));
      rising(stronger / 2, weaker);
    },
  );

  const quarterTurns = ([left, right]) => Math.atan2(right, left) / (Math.PI / 2);
  const arm = (weights) => (Math.round(quarterTurns(weights)) + 4) % 4;

  says("Twelve separate neurons … each turns to the nearest arm", async () => {
    const { experiment, phases } = await runFigure("clouds");
    const [{ weights }] = phases;
    assert.equal(weights.length, 12);
    assert.deepEqual(weights.map(arm), experiment.start.weights.map(arm));
    for (const turns of weights.map(quarterTurns)) near(turns, Math.round(turns), 0.05);
  });

  says("They shrink slowly toward zero, without agreeing on any direction", async () => {
    const { experiment, phases } = await runFigure("clouds", { "inputs.source": "gaussian" });
    const [{ weights }] = phases;
    weights.forEach((pair, n) =>
      rising(Math.hypot(...pair), Math.hypot(...experiment.start.weights[n])),
    );
    assert.equal(new Set(weights.map(arm)).size, 4);
  });

  says(
    "the threshold falls, and the open eye’s weight quickly doubles. Then, slowly,",
    async () => {
      const result = await runFigure("deprivation");
      const [before, after] = eyeWeights(result);
      const [left, right] = ["left", "right"].map((eye) =>
        inPhase(result, 1, `mean_weight_${eye}`),
      );
      const aTwentiethIn = Math.floor(left.length / 20);
      rising(inPhase(result, 1, "theta")[0][0], result.phases[0].theta[0]);
      near(right[aTwentiethIn] / before.right, 2, 0.2);
      rising(after.left, before.left / 2, left[aTwentiethIn]);
    },
  );

  says("a silent input cannot change … more noise does it faster … far less is lost", async () => {
    const lost = async (changes) => {
      const weights = inPhase(await runFigure("deprivation", changes), 1, "mean_weight_left");
      return weights[0] - weights[weights.length >> 2];
    };
    const usual = await lost();
    assert.equal(await lost({ "phases[1].left.noise": 0 }), 0);
    rising(0, usual, await lost({ "phases[1].left.noise": 0.3 }));
    rising(await lost(protocol("two-eyes-binocular")), usual / 4);
  });
});

describe("photographs", TOGETHER, () => {
  says("a square of 19 × 19 … so it has 722 inputs … Once a second … twelve grey", async () => {
    const { experiment, state, images } = await runFigure("receptive-fields");
    assert.deepEqual([experiment.retina.field_size, state.weights[0].length], [19, 722]);
    assert.deepEqual([0.2 * experiment.model.hold, images.length], [1, 12]);
  });

  const atEnd = ({ phases }, measure, phase = -1) => phases.at(phase).summary[measure].mean;
  const finalOdi = async (id, changes) => atEnd(await runFigure(id, changes), "odi");
  const recovery = (result) => mean(result.phases[1].recovery_rate);
  const growth = (result, measure) => atEnd(result, measure) / atEnd(result, measure, -2);
  const odiByDay = ({ series: { time, summary } }) =>
    summary.map(({ odi }, sample) => ({ day: time[sample] / DAY, odi: odi.mean }));
  const treated = (name, changes) =>
    runFigure("compare", { "phases[1]": treatmentPhase(name, {}), ...changes });

  says("The photographs make a tent. Add enough noise and it rounds into an arch", async () => {
    const kurtosis = async (changes) => {
      const pixels = [...(await scene(edited("pixels", changes))).left.signal.pixels];
      const moment = (power) => mean(pixels.map((pixel) => pixel ** power));
      return moment(4) / moment(2) ** 2;
    };
    // Halfway between a Gaussian's 3 and a Laplace distribution's 6.
    rising(await kurtosis({ "phases[0].left.noise": 2 }), 4.5, await kurtosis());
  });

  says("stripes again, but usually at another angle … Yet the two eyes agree", async () => {
    const favourite = ({ orientations, by_orientation: responses }) =>
      orientations[responses.indexOf(Math.max(...responses))];
    const angles = async (changes) => {
      const { experiment, state } = await runFigure("receptive-fields", changes);
      const tested = await Promise.all(
        state.weights.map((weights) => inspect(experiment, { weights })),
      );
      return tested.map(({ left, right }) => [favourite(left), favourite(right)]);
    };
    const alike = (a, b) => 90 - Math.abs(90 - Math.abs(a - b)) <= 15;
    const [first, reborn] = await Promise.all([angles(), angles({ seed: 2 })]);
    assert.ok(first.every(([left, right]) => alike(left, right)));
    rising(first.filter(([left], n) => alike(left, reborn[n][0])).length, first.length / 2);
  });

  says(
    "fades while the open eye’s strengthens … begins to return … the eyes trade places",
    async () => {
      const [closed, reopened, swapped] = await Promise.all(
        [{}, protocol("binocular-recovery"), protocol("reverse-suture")].map((changes) =>
          runFigure("deprivation-photographs", changes),
        ),
      );
      rising(growth(closed, "response_left"), 1, growth(closed, "response_right"));
      rising(1, growth(reopened, "response_left"));
      rising(atEnd(swapped, "odi"), -ONE_SIDED, ONE_SIDED, atEnd(closed, "odi"));
    },
  );

  says(
    "Twenty model neurons … On day 8 the left eye gets glasses … a patch wins them back",
    async () => {
      const result = await runFigure("overview");
      assert.deepEqual([result.experiment.neurons, result.phases[1].start], [20, 8 * DAY]);
      rising(Math.abs(atEnd(result, "odi")), BALANCED, ONE_SIDED, atEnd(result, "odi", 0));
    },
  );

  says(
    "leads for the first day, but then the whole population slides … More blur, more slide",
    async () => {
      const result = await runFigure("blur");
      const overtaken = odiByDay(result).find(({ day, odi }) => day > 0 && odi > 0);
      rising(1, overtaken.day, 2);
      rising(0, Math.min(...result.phases[0].odi));
      rising(atEnd(result, "odi"), await finalOdi("blur", { "phases[0].left.blur": 4 }));
    },
  );

  says(
    "starts at 20 pixels … stays near zero … most neurons pick a side, some left and some right",
    async () => {
      const result = await runFigure("squint");
      const [{ odi }] = result.phases;
      assert.equal(result.experiment.phases[0].jitter.mean_columns, 20);
      near(mean(odi), 0, BALANCED);
      rising(atEnd(result, "binocular"), 1 / 2);
      rising(Math.min(...odi), -ONE_SIDED, ONE_SIDED, Math.max(...odi));
    },
  );

  says("At 10 pixels … most stay binocular", async () => {
    const result = await runFigure("squint", { "phases[0].jitter.mean_columns": 10 });
    rising(1 / 2, atEnd(result, "binocular"));
  });

  says(
    "then 100 hours with glasses and a patch. The threshold drops … and climbs back",
    async () => {
      const result = await runFigure("patch");
      const [before, after] = [0, 1].map((phase) => atEnd(result, "theta", phase));
      const lowest = Math.min(...inPhase(result, 1, "theta").map(mean));
      assert.equal(result.experiment.phases[1].duration, 100 * 3600);
      rising(lowest, (lowest + before) / 2, Math.min(before, after));
    },
  );

  says("It works, a little more slowly … keeps about nine tenths of its strength", async () => {
    const quiet = await runFigure("patch", { "phases[1].right.noise": 0 });
    rising(3 / 4, recovery(quiet) / recovery(await runFigure("patch")), 1);
    near(growth(quiet, "response_right"), 0.9, 0.05);
  });

  says("The missing tenth is in the measuring: both eyes are read at one grating", async () => {
    const changes = { "phases[1].right.noise": 0, "measure.odi": "own-best" };
    near(growth(await runFigure("patch", changes), "response_right"), 1, 0.05);
  });

  says(
    "Glasses alone are slowest, and low contrast is slower than a patch … atropine comes near a patch. Low contrast with masks is fastest of all",
    async () => {
      const names = ["glasses", "contrast", "atropine", "patch", "contrast and masks"];
      const results = await Promise.all(names.map((name) => treated(name)));
      const [glasses, contrast, atropine, patch, masks] = results.map(recovery);
      rising(glasses, contrast, patch, masks);
      rising(glasses, atropine, masks);
      near(atropine / patch, 1, 1 / 4);
    },
  );

  says("raise the right eye’s contrast to 1 … They make the amblyopia worse", async () => {
    rising(recovery(await treated("contrast and masks", { "phases[1].right.contrast": 1 })), 0);
  });

  says(
    "three weeks … through balance after about four days … worse off than the weak one ever was",
    async () => {
      const result = await runFigure("overshoot");
      const [start, end] = result.phases.map((phase) => phase.end / DAY);
      const course = odiByDay(result);
      assert.equal(end - start, 21);
      near(course.find(({ day, odi }) => day > start && odi <= 0).day - start, 4, 0.5);
      rising(Math.max(...course.map(({ odi }) => odi)), -atEnd(result, "odi"));
    },
  );

  says("Halve the learning rate and everything takes about twice as long", async () => {
    const { eta } = edited("patch").phases[1].model;
    const slow = { "phases[1].model.eta": eta / 2, "phases[1].duration": "200 h" };
    const [usual, halved] = await Promise.all([runFigure("patch"), runFigure("patch", slow)]);
    near(recovery(usual) / recovery(halved), 2, 0.2);
  });

  says(
    "to 32 days, or type in 60 … drifts back to balance … Glasses alone cannot overshoot",
    async () => {
      const result = await runFigure("glasses-alone", { "phases[1].duration": "60 d" });
      near(atEnd(result, "odi"), 0, BALANCED);
      rising(-BALANCED, Math.min(...inPhase(result, 1, "odi").map(mean)));
    },
  );
});

describe("suppression", TOGETHER, () => {
  const odis = ({ phases }) => phases.map(({ summary }) => summary.odi.mean);

  says(
    "most follow one of them … Either. Chance nearly always gives one eye an early lead",
    async () => {
      const seeds = [1, 2, 3, 4, 5, 6, 7, 8];
      const results = await Promise.all(
        seeds.map((seed) => runFigure("suppressed-squint", { seed })),
      );
      const ends = results.flatMap(odis);
      rising(ONE_SIDED, Math.abs(ends[0]));
      rising(Math.min(...ends), -ONE_SIDED, ONE_SIDED, Math.max(...ends));
      rising(3 / 4, ends.filter((odi) => Math.abs(odi) > ONE_SIDED).length / ends.length);
    },
  );

  says("hardly recovers … the patch still help … the glasses win back more than half", async () => {
    const [blurred, glasses, patched] = odis(await runFigure("suppressed-glasses"));
    rising(patched, 0.7 * blurred, 0.85 * blurred, glasses);
    const [before, after] = odis(await runFigure("suppressed-glasses", { "model.suppression": 0 }));
    rising(after, before / 2);
  });
});

describe("the network", TOGETHER, () => {
  const gap = ({ left, right }) => right - left;

  says(
    "a gap opens, the patch closes it, and adulthood freezes the result. Here both weights fall",
    async () => {
      const [weak, treated, adult] = eyeWeights(await runFigure("ageing"));
      near(gap(treated), 0, gap(weak) / 4);
      near(gap(adult), gap(treated), gap(weak) / 100);
      rising(0, weak.left - treated.left, weak.right - treated.right);
    },
  );

  says("all the way, to 1e-10 … The gap stays", async () => {
    const [weak, , adult] = eyeWeights(await runFigure("ageing", { "phases[1].model.eta": 1e-10 }));
    near(gap(adult) / gap(weak), 1, 0.05);
  });

  says(
    "Whichever eye is open gains, and with both closed little changes … still climbing",
    async () => {
      const result = await runFigure("network-rearing");
      const [normal, leftClosed, dark, rightClosed] = eyeWeights(result);
      rising(normal.right, leftClosed.right);
      rising(dark.left, rightClosed.left);
      for (const eye of ["left", "right"]) {
        near(dark[eye] / leftClosed[eye], 1, 0.05);
        const weights = result.series[`mean_weight_${eye}`];
        rising(weights.at(-20), weights.at(-10), weights.at(-1));
      }
    },
  );

  says("With the square, about two seeds in five run away", async () => {
    const runaways = Array.from({ length: 200 }, async (_, index) => {
      const changes = { seed: index + 1, "model.threshold_power": 2 };
      return (await runFigure("network-rearing", changes)).runaway ? 1 : 0;
    });
    // Nearer to two in five than to one or three.
    near(mean(await Promise.all(runaways)), 2 / 5, 1 / 10);
  });
});
