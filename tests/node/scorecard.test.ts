import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { check, run } from "../../dist/node.js";

const { model, scorecard } = JSON.parse(readFileSync("data/fit.json", "utf8")).fitted;
const STALE = "data/fit.json is stale: run ./build.sh fit";

test("a child gets the fitted model, whose band is the scorecard's error on the test rows", async () => {
  assert.deepEqual((await check({ kind: "comparison", child: {} })).child.model, model);
  const tested = scorecard.rows.filter(({ trial }) => !trial.is_fitted);
  const squares = tested.map(({ trial, model }) => (model - trial.lines_gained) ** 2);
  const error = Math.sqrt(squares.reduce((sum, square) => sum + square) / tested.length);
  assert.ok(Math.abs(error - model.error) < 0.006, `${error} is not ${model.error}`);
});

test("the stored scorecard is what the API gives for those trials' groups", async () => {
  const lines = readFileSync("data/trials.csv", "utf8").trim().split(/\r?\n/).slice(1);
  const published = lines.map((line) => Number(line.split(",")[11]));
  assert.deepEqual(
    scorecard.rows.map(({ trial }) => trial.lines_gained),
    published,
    STALE,
  );
  for (const type of ["glasses", "patch", "atropine"]) {
    const row = scorecard.rows.findLast(({ trial }) => trial.treatment === type);
    const { age, gap, glasses_weeks, weeks, hours_per_day, days_per_week, adherence } = row.trial;
    const dose = Object.entries({ hours_per_day, days_per_week, adherence }).filter(
      ([, value]) => value,
    );
    const regimens = [{ type, ...Object.fromEntries(dose) }];
    const result = await run({
      kind: "comparison",
      child: { age, gap, glasses_weeks },
      weeks,
      regimens,
    });
    assert.ok(Math.abs(result.regimens[0].lines_gained.mean - row.model) < 0.002, STALE);
  }
});
