/** Where the weights of a neuron with two inputs end, for every preset, over several seeds. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "../../dist/node.js";
import { withSetting } from "../../www/data/settings.ts";
import { twoInputPresets } from "../../www/presets/two-inputs.ts";

const SEEDS = [1, 2, 3];
const ALLOWED = 0.15;

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function runs(name, changes = {}) {
  const experiment = Object.entries(changes).reduce(
    (document, [path, value]) => withSetting(document, path, value),
    twoInputPresets[name].experiment,
  );
  return Promise.all(SEEDS.map((seed) => run({ ...experiment, seed })));
}

/** The mean over the seeds of the pair at the end of a phase. */
const pairAt = (results, phase = -1) =>
  [0, 1].map((eye) => mean(results.map(({ phases }) => phases.at(phase).weights[0][eye])));

function assertNear(found, expected, allowed = ALLOWED) {
  const near = found.every((value, index) => Math.abs(value - expected[index]) <= allowed);
  assert.ok(near, `${found.join(", ")} is not within ${allowed} of ${expected.join(", ")}`);
}

test("two patterns: one is answered with 2, the other ignored, and θ is 2", async () => {
  for (const { phases } of await runs("two-patterns")) {
    const [low, high] = phases[0].weights[0].toSorted((a, b) => a - b);
    assertNear([low, high], [-0.66, 1.32]);
    assertNear([2 * low + high, low + 2 * high, phases[0].theta[0]], [0, 2, 2]);
  }
});

for (const [name, expected] of Object.entries({
  "laplace-inputs": [2.24, 0],
  "gaussian-inputs": [0, 0],
  "hidden-source": [0.5, 0.5],
  "two-eyes-contrast": [1.3, 3.9],
  "two-eyes-reverse": [4.3, 0.3],
})) {
  test(`${name} ends near (${expected.join(", ")})`, async () => {
    assertNear(pairAt(await runs(name)), expected);
  });
}

test("Gaussian inputs prefer no direction: the weights shrink without turning", async () => {
  const angles = [0.3, 1, 2.5];
  const weights = angles.map((angle) => [0.6 * Math.cos(angle), 0.6 * Math.sin(angle)]);
  for (const { phases } of await runs("gaussian-inputs", { "start.weights": weights })) {
    assertNear(
      phases[0].weights.map(([left, right]) => Math.atan2(right, left)),
      angles,
    );
  }
});

test("without noise, two eyes keep their first difference exactly", async () => {
  const [left, right] = pairAt(await runs("two-eyes-noiseless"));
  assertNear([left, right], [1.95, 2.48]);
  assertNear([right - left], [0.86 - 0.33], 1e-6);
});

test("normal rearing evens the weights, deprivation parts them, and they recover", async () => {
  const results = await runs("two-eyes-recovery");
  assertNear(pairAt(results, 0), [2.2, 2.2]);
  assertNear(pairAt(results, 1), [0.2, 4.3]);
  assertNear(pairAt(results, 2), [2.1, 2.3]);
  const left = (sample) => mean(results.map(({ series }) => series.mean_weight_left[sample]));
  const end = results[0].series.phase.lastIndexOf(1);
  assert.ok(left(end) < left(end - 50), "the closed eye's weight is still falling");
});

test("after a long deprivation, reverse occlusion sticks at floor −1 but not at −0.5", async () => {
  const long = { "phases[1].duration": 2e6 };
  const [stuck] = pairAt(await runs("two-eyes-reverse", long));
  const [left, right] = pairAt(await runs("two-eyes-reverse", { ...long, "model.floor": -0.5 }));
  assertNear([stuck], [0]);
  assert.ok(left > 4 && right < left / 2, `${left}, ${right}`);
});

test("with both eyes closed, both weights shrink slowly and stay equal", async () => {
  const results = await runs("two-eyes-binocular");
  const [before, after] = [pairAt(results, 0), pairAt(results, 1)];
  after.forEach((weight, eye) => assert.ok(weight < before[eye] && weight > 0.8 * before[eye]));
  assertNear([after[0]], [after[1]]);
});

test("Hebb's rule runs away and says so, while Oja's holds the length at 1", async () => {
  const [hebb] = await runs("two-patterns", { "model.rule": "hebb" });
  assert.match(hebb.runaway.message, /ran away \d+ steps into "learning".*Hebb/);
  assert.ok(hebb.series.weights.flat(2).every(Number.isFinite));
  const oja = pairAt(await runs("two-patterns", { "model.rule": "oja" }));
  assertNear(oja, [Math.SQRT1_2, Math.SQRT1_2], 0.01);
});

test("how often a run is sampled does not change its numbers", async () => {
  const [[few], [many]] = await Promise.all(
    [1, 997].map((samples) => runs("two-patterns", { "phases[0].samples": samples })),
  );
  assert.deepEqual(few.phases, many.phases);
  assert.deepEqual([few.series.time.length, many.series.time.length], [2, 998]);
});

test("impossible documents are refused by name", async () => {
  for (const [changes, message] of [
    [{ "inputs.patterns": [[1, 2, 3]] }, /inputs\.patterns\[0] has 3 entries/],
    [{ "inputs.patterns": [] }, /inputs\.patterns has 0 entries/],
    [{ "start.weights": [[1e3, 0]] }, /start\.weights\[0]\[0] is 1000/],
    [{ "start.theta": [1, 1] }, /start\.theta has 2 entries/],
    [{ "phases[0].duration": "8 d" }, /phases\[0]\.duration is "8 d".*steps/],
    [{ "phases[0].left.blur": 1 }, /phases\[0]\.left\.blur .* not a setting/],
    [{ start: undefined, neurons: 200, "phases[0].duration": 1e8 }, /steps in all.*limit/],
  ]) {
    await assert.rejects(runs("two-patterns", changes), message);
  }
});
