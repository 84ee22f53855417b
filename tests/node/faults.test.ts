/** Regression tests, each named for its fault. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Checkpoints, InputError, run, Simulation, sweep, sweepTable } from "../../dist/node.js";

const deficit = { name: "deficit", duration: "12 h", left: { blur: 2.5 } };
const experiment = { neurons: 3, phases: [deficit, { duration: "1 h" }] };
const swept = (setting, values, repeats = 1) => ({
  ...experiment,
  sweep: { axes: [{ setting, values }], repeats },
});
const noises = swept("phases[1].right.noise", [0, 0.5, 1]);

const ripples = (turn) => ({
  name: "ripples",
  width: 100,
  height: 100,
  pixels: Uint8Array.from({ length: 10_000 }, (_, at) => (at * at * turn) % 251),
});

test("an unusable photograph does not crash the healthy runs on its worker", async () => {
  const healthy = Array.from({ length: 4 }, () => run({ phases: [{ duration: "2 d" }] }));
  const unusable = [
    { ...ripples(1), pixels: new Uint8Array(7) },
    { ...ripples(1), width: 10, height: 1000 },
    { ...ripples(1), pixels: null },
    { ...ripples(1), name: undefined },
  ];
  const refused = unusable.flatMap((photograph) => {
    const images = [photograph];
    return Array.from({ length: 4 }, () => assert.rejects(run(experiment, { images }), InputError));
  });
  const [results] = await Promise.all([Promise.all(healthy), ...refused]);
  assert.ok(results.every(({ phases }) => phases.length === 1));
});

test("resume does not merge a sweep of another document or other photographs", async () => {
  const resume = await sweep(noises, { images: [ripples(1)] });
  const before = structuredClone(resume);
  const refusal = (message) => ({ name: "InputError", path: "resume", message });
  await assert.rejects(sweep({ ...noises, neurons: 4 }, { resume }), refusal(/another document/));
  await assert.rejects(sweep(noises, { resume }), refusal(/other photographs/));
  await assert.rejects(
    sweep(noises, { resume, images: [ripples(2)] }),
    refusal(/other photographs/),
  );
  await assert.rejects(sweep(noises, { resume: { points: 3 } }), refusal(/not a whole result/));
  assert.deepEqual(await sweep(JSON.stringify(noises), { resume, images: [ripples(1)] }), before);
});

test("a run that failed for a passing reason is tried again on resume", async () => {
  const whole = await sweep(noises);
  const resume = structuredClone(whole);
  Object.assign(resume.points[1], {
    runs: [{ seed: 1, phases: [], error: "It crashed." }],
    phases: [],
  });
  const counts = [];
  assert.deepEqual(
    await sweep(noises, { resume, onProgress: ({ done }) => counts.push(done) }),
    whole,
  );
  assert.deepEqual(counts, [2, 3]);
});

test("a large run is not refused for the size of its own checkpoint", async () => {
  const large = { neurons: 200, retina: { field_size: 47 }, phases: [{ duration: 2, samples: 1 }] };
  const checkpoints = new Checkpoints();
  const first = await run(large, { checkpoints });
  assert.ok(JSON.stringify(first.state).length > 16 << 20);
  assert.deepEqual((await run(large, { checkpoints })).phases, first.phases);
});

test(
  "a paused or slowed run does not block others that share its checkpoints",
  { timeout: 60_000 },
  async () => {
    const expected = await run(experiment);
    for (const isPaused of [true, false]) {
      const checkpoints = new Checkpoints();
      const first = new Simulation(experiment, { checkpoints });
      first.pace = isPaused ? Infinity : 1;
      const ending = first.start();
      if (isPaused) first.pause();
      assert.deepEqual(await run(experiment, { checkpoints }), expected);
      assert.notEqual(first.status, "done");
      first.pace = Infinity;
      first.resume();
      assert.deepEqual(await ending, expected);
    }
  },
);

test("a sweep of seeds records each run's own seed, in one column", async () => {
  const { columns, rows } = sweepTable(await sweep(swept("seed", [5, 40], 2)));
  assert.deepEqual(columns.slice(0, 3), ["first_seed", "seed", "phase"]);
  assert.deepEqual(
    [...new Set(rows.map((row) => row.slice(0, 2).join()))],
    ["5,5", "5,6", "40,40", "40,41"],
  );
});
