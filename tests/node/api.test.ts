import assert from "node:assert/strict";
import { test } from "node:test";
import { check, Checkpoints, InputError, run, scene, Simulation, sweep } from "../../dist/node.js";

const deficit = { name: "deficit", duration: "12 h", left: { blur: 2.5 } };
const patch = { name: "patch", duration: "6 h", right: { contrast: 0, noise: 1 } };
const experiment = { neurons: 6, phases: [deficit, patch] };
const long = { phases: [{ duration: "1 year" }] };

const noiseSweep = {
  ...experiment,
  sweep: { axes: [{ setting: "phases[1].right.noise", from: 0, to: 1, points: 5 }], repeats: 2 },
};

test("a result has the promised shape, and progress rises to 1", async () => {
  const seen = [];
  const result = await run(experiment, { onProgress: (progress) => seen.push(progress) });
  assert.equal(result.format, 1);
  assert.deepEqual(result.experiment, await check(experiment));
  assert.equal(result.images.length, 12);
  for (const measure of ["odi", "response_left", "response_right", "theta", "recovery_rate"]) {
    assert.equal(result.phases[1][measure].filter(Number.isFinite).length, 6);
  }
  assert.deepEqual(result.series.odi.at(-1), result.phases[1].odi);
  const fractions = seen.map(({ fraction }) => fraction);
  assert.deepEqual(
    fractions,
    fractions.toSorted((a, b) => a - b),
  );
  assert.deepEqual(seen.at(-1), { fraction: 1, time: 18 * 3600, phase: "patch" });
});

test("pausing and pacing do not change the numbers", async () => {
  let pauses = 0;
  let pausedAt = -1;
  const simulation = new Simulation(experiment, {
    frames: true,
    onUpdate({ status, time }) {
      if (status !== "running" || time === pausedAt) return;
      [pausedAt, pauses] = [time, pauses + 1];
      simulation.pause();
      setTimeout(() => {
        assert.equal(simulation.time, time);
        simulation.resume();
      }, 10);
    },
  });
  simulation.pace = 100_000;
  const result = await simulation.start();
  assert.ok(pauses > 10);
  assert.deepEqual(result, await run(experiment));
  assert.equal(simulation.frames.length, result.series.time.length);
  assert.deepEqual([...simulation.frames.at(-1)], result.state.weights.flat());
});

test("runs that share checkpoints compute a deficit once, to the same numbers", async () => {
  const checkpoints = new Checkpoints();
  const glasses = { ...experiment, phases: [deficit, { duration: "6 h" }] };
  const times = [];
  const [first, second] = await Promise.all([
    run(experiment, { checkpoints }),
    run(glasses, { checkpoints, onProgress: ({ time }) => times.push(time) }),
  ]);
  assert.ok(times.every((time) => time > 12 * 3600));
  assert.deepEqual([first, second], [await run(experiment), await run(glasses)]);
  assert.deepEqual(await run(experiment, { checkpoints }), first);
});

test("a run waiting for a shared phase takes over when the other is cancelled", async () => {
  const checkpoints = new Checkpoints();
  const cancelled = new Simulation(experiment, { checkpoints, onUpdate: () => cancelled.cancel() });
  cancelled.pace = 1000;
  const [first, second] = await Promise.allSettled([
    cancelled.start(),
    run(experiment, { checkpoints }),
  ]);
  assert.equal(first.reason.name, "AbortError");
  assert.deepEqual(second.value, await run(experiment));
});

test("a signal cancels a run, before or after it starts", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  await assert.rejects(run(long, { signal, onProgress: () => controller.abort() }), {
    name: "AbortError",
  });
  await assert.rejects(run(long, { signal }), { name: "AbortError" });
});

test("a run goes on from a result's state", async () => {
  const first = await run({ ...experiment, phases: [deficit] });
  const second = await run({ start: first.state, phases: [patch] });
  assert.deepEqual(second.series.odi[0], first.phases[0].odi);
});

test("refusals keep their class and path, from the caller's thread and from a worker", async () => {
  for (const [document, path] of [
    [{ phases: [{ duration: 1, left: { blur: NaN } }] }, "phases[0].left.blur"],
    [{ phases: [{ duration: 1, jitter: { mean_rows: 450 } }] }, "phases[0].jitter"],
    [noiseSweep, "sweep"],
    [undefined, ""],
  ]) {
    await assert.rejects(
      run(document),
      (error) => error instanceof InputError && error.path === path,
    );
  }
  const torn = { name: "torn", width: 100, height: 100, pixels: new Uint8Array(7) };
  await assert.rejects(run(experiment, { images: [torn] }), /torn has 7 grey pixels/);
  await assert.rejects(run(experiment, { images: [] }), /0 photographs/);
  assert.equal((await run(experiment)).phases.length, 2);
});

test("a scene shows a patched eye nothing but noise", async () => {
  const { left, right } = await scene(experiment, { phase: 1 });
  const power = ({ pixels }) =>
    pixels.reduce((sum, value) => sum + value * value, 0) / pixels.length;
  assert.equal(new Set(right.light.pixels).size, 1);
  assert.ok(new Set(left.light.pixels).size > 100);
  assert.ok(Math.abs(power(right.signal) - 1) < 0.01);
});

test("a sweep's numbers are those of single runs, whatever the number of workers", async () => {
  const result = await sweep(noiseSweep, { workers: 2 });
  assert.ok(result.complete);
  assert.deepEqual(result, await sweep(noiseSweep, { workers: 1 }));
  const alone = await run({ ...experiment, seed: 2 });
  const point = result.points[4];
  assert.deepEqual(point.runs[1].phases[1].measures.odi, alone.phases[1].summary.odi);
  assert.equal(point.phases[1].over, "repeats");
});

test("a cancelled sweep keeps its coarse points, and can be completed", async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 6 && controller.abort();
  const partial = await sweep(noiseSweep, { workers: 1, signal: controller.signal, onProgress });
  assert.equal(partial.complete, false);
  assert.deepEqual(
    partial.points.map(({ runs }) => runs.length),
    [2, 0, 2, 0, 2],
  );
  assert.deepEqual(await sweep(noiseSweep, { resume: partial }), await sweep(noiseSweep));
});

test("a point that runs away does not end a sweep", async () => {
  const { points, complete } = await sweep({
    neurons: 2,
    model: { rule: "hebb" },
    phases: [{ duration: "2 h" }],
    sweep: { axes: [{ setting: "model.eta", values: [0.01, 1e-6] }] },
  });
  assert.ok(complete);
  assert.match(points[0].runs[0].error, /ran away/);
  assert.equal(points[1].phases.length, 1);
});

test("a finished run is kept until its replacement ends", async () => {
  const axes = [{ setting: "phases[0].left.noise", values: [0, 1] }];
  const document = { neurons: 2, phases: [{ duration: "1 h" }], sweep: { axes } };
  const finished = await sweep(document);
  const [before, stop] = [structuredClone(finished.points), new AbortController()];
  await sweep(document, {
    resume: finished,
    series: true,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  assert.deepEqual([finished.points, finished.complete], [before, false]);
});
