import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { check, run, sweep } from "../../dist/node.js";
import { flatten } from "../../www/data/settings.ts";
import { verdictOf } from "../../www/views/model-days/verdict.ts";
import { design, reopen } from "./in-process.ts";

const sample = (name) => readFileSync(`tests/samples/format-1/${name}`);
const saved = JSON.parse(sample("result.json"));

function expectEveryField(saved, result) {
  const fields = flatten(result);
  for (const [path, value] of flatten(saved)) {
    assert.equal(typeof fields.get(path), typeof value, path);
    if (/^(format|experiment|images)/.test(path)) assert.equal(fields.get(path), value, path);
  }
}

test("a format-1 experiment means what it did, and its result has every field it had", async () => {
  expectEveryField(saved, await run(sample("experiment.json")));
});

test("a saved sheet means what it did, and its result has every field it had", async () => {
  const saved = JSON.parse(sample("sheet-result.json"));
  expectEveryField(saved, await run(saved.experiment));
  assert.deepEqual((await check({ ...saved.experiment, start: saved.state })).start, saved.state);
});

for (const name of ["child-result.json", "child-model-result.json"]) {
  test(`${name} opens with its own numbers and its own model`, () => {
    const saved = JSON.parse(sample(name));
    const opened = flatten(JSON.parse(JSON.stringify(reopen(saved).courses)));
    for (const [path, value] of flatten(saved)) assert.equal(opened.get(path), value, path);
  });
}

test("a child's comparison of release 0.2.0 still runs, with every key and a note for each that is retired", async () => {
  const saved = JSON.parse(sample("child-result.json"));
  const result = await run(saved.document);
  // Who wins, and who ties, depends on the numbers, which are another model's.
  delete saved.findings.lines.winner;
  saved.findings.binocular.front.pop();
  expectEveryField(saved, JSON.parse(JSON.stringify(result)));
  assert.equal(result.notes, undefined);
  assert.deepEqual(design(result.comparison).child.notes, []);

  const { document, comparison } = JSON.parse(sample("child-model-result.json"));
  const ignored = (source) =>
    design(source).child.notes.flatMap(
      (note) => note.match(/^(?:child\.model\.)?(\w+) is/)?.[1] ?? [],
    );
  assert.deepEqual(ignored(document), ["halving", "closable"]);
  assert.equal(
    design(document).child.runs,
    design({ ...document, child: { glasses_weeks: 4, age: 4 } }).child.runs,
  );
  assert.deepEqual(ignored(comparison), [
    "depth_follows_gap",
    "runs_earlier_glasses",
    "glasses_use_up_gap",
    "adherence_spread",
    "halving",
    "closable",
    "blur",
  ]);
  assert.match(design(comparison).child.notes.at(-1), /not those that were fitted/);
});

test("a format-1 result's experiment and weights can be run again", async () => {
  const { start } = await check({ ...saved.experiment, start: saved.state });
  assert.deepEqual(start, saved.state);
});

test("a format-1 sweep opens with its own numbers, and can be gone on from", async () => {
  const saved = JSON.parse(sample("sweep-result.json"));
  const opened = flatten(await sweep(saved.document, { resume: structuredClone(saved) }));
  for (const [path, value] of flatten(saved)) assert.equal(opened.get(path), value, path);
});

test("a format-1 comparison opens with its own numbers, and gives its own verdict", () => {
  const saved = JSON.parse(sample("comparison-result.json"));
  const { courses, calibration, trial_ratios: trials, ...further } = reopen(saved);
  const verdict = verdictOf(design(saved.document), courses);
  const whole = { ...courses, ...further, trials, verdict, calibration: calibration.curves };
  const opened = flatten(JSON.parse(JSON.stringify(whole)));
  for (const [path, value] of flatten(saved)) assert.equal(opened.get(path), value, path);
});

test("a saved claim means what it did, and its result has every field it had", async () => {
  const saved = JSON.parse(sample("claim-result.json"));
  const result = await run(saved.document);
  expectEveryField(saved, result);
  assert.deepEqual(flatten(result.claim).get("tests[0].below"), 0);
  assert.equal(result.verdict, saved.verdict);
});
