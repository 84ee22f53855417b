/** The recurrent network's two protocols, as medians over seeds. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "../../dist/node.js";
import { networkPresets } from "../../www/presets/network.ts";

function runs(name, seeds, model = {}) {
  const { experiment } = networkPresets[name];
  const phases = experiment.phases.map((phase) => ({ ...phase, samples: 5 }));
  const document = { ...experiment, phases, model: { ...experiment.model, ...model } };
  return Promise.all(Array.from({ length: seeds }, (_, i) => run({ ...document, seed: i + 1 })));
}

function assertMedians(results, phase, expected, allowed) {
  ["mean_weight_right", "mean_weight_left"].forEach((eye, index) => {
    const values = results.flatMap(({ phases }) => phases[phase]?.[eye] ?? []);
    const median = values.toSorted((a, b) => a - b)[values.length >> 1];
    const message = `phase ${phase}: ${eye} is ${median}, not ${expected[index]}`;
    assert.ok(Math.abs(median - expected[index]) <= allowed, message);
  });
}

const runawayShare = (results) => results.filter(({ runaway }) => runaway).length / results.length;

test("treatment closes the gap between the eyes, and adulthood keeps it closed", async () => {
  const results = await runs("network-balance", 15);
  // One unit in the last published decimal.
  assertMedians(results, 0, [0.1014, 0.101], 1e-4);
  assertMedians(results, 1, [0.0999, 0.0999], 1e-4);
  for (const [, treated, adult] of results.map(({ phases }) => phases)) {
    assert.ok(Math.abs(adult.mean_weight_left - treated.mean_weight_left) < 1e-7);
    assert.ok(Math.abs(adult.mean_weight_right - treated.mean_weight_right) < 1e-7);
  }
});

test("the weights follow the open eye through five rearing conditions", async () => {
  const results = await runs("network-deprivation", 200);
  // One seed's sd is 0.008, so this is about four standard errors of the median.
  const allowed = 0.003;
  assertMedians(results, 0, [0.145, 0.145], allowed);
  assertMedians(results, 1, [0.173, 0.14], allowed);
  assertMedians(results, 2, [0.17, 0.138], allowed);
  assertMedians(results, 3, [0.159, 0.175], allowed);
  // Seeds spread several times as widely once the weights climb.
  assertMedians(results, 4, [0.278, 0.287], 4 * allowed);
  assert.ok(runawayShare(results) <= 0.025);
});

test("with a squared threshold about 43% of seeds run away, and none leaves a NaN", async () => {
  const results = await runs("network-deprivation", 200, { threshold_power: 2 });
  // Three standard errors of a share of 200.
  assert.ok(Math.abs(runawayShare(results) - 0.43) < 0.105, String(runawayShare(results)));
  for (const { runaway, series, state } of results.filter(({ runaway }) => runaway)) {
    assert.match(runaway.message, /ran away \d+ steps into "binocular recovery"/);
    assert.ok(
      Object.values({ ...series, ...state })
        .flat(3)
        .every(Number.isFinite),
    );
  }
});

test("no cortical cell feeds itself, and only the cortex feeds the motor cell", async () => {
  const [{ state }] = await runs("network-deprivation", 1, { rule: "oja" });
  assert.deepEqual(
    state.weights.map((row) => row.map((weight) => Number(weight !== 0)).join("")),
    ["111101", "111110", "000011"],
  );
});
