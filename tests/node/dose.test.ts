import assert from "node:assert/strict";
import { test } from "node:test";
import { Checkpoints, run } from "../../dist/node.js";
import { design } from "./in-process.ts";

/** The mean ODI after three weeks, by hours of patching a day, from an independent implementation. */
const REFERENCE = { 0: 0.12, 2: 0.07, 6: -0.08, 24: -0.87 };

test("more hours of patching a day move the ODI further", async () => {
  const regimens = Object.keys(REFERENCE).map((hours) => ({
    type: "patch",
    hours_per_day: +hours,
  }));
  const comparison = design({ kind: "comparison", weeks: 3, regimens });
  const checkpoints = new Checkpoints();
  const results = await Promise.all(
    comparison.regimens.map(({ experiment }) => run(experiment, { checkpoints })),
  );
  const ends = results.map(({ phases }) => phases[1].summary.odi.mean);
  Object.values(REFERENCE).forEach((expected, dose) => {
    assert.ok(Math.abs(ends[dose] - expected) < 0.1, `${ends[dose]} is far from ${expected}`);
    assert.ok(dose === 0 || ends[dose] < ends[dose - 1], `out of order: ${ends.join(", ")}`);
  });
});
