import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { study } from "../../dist/node.js";

test("without a child, the trials have release 0.1.0's ratios beside the scorecard", async () => {
  const { trials: saved } = JSON.parse(
    readFileSync("tests/samples/format-1/comparison-result.json", "utf8"),
  );
  const { ratios, glasses, score } = await study({ kind: "comparison" }, "trials");
  assert.ok(score.test.model > 0);
  assert.deepEqual(
    ratios.map(({ length }) => length),
    saved.ratios.map(({ length }) => length),
  );
  // The random stream has changed since, so the two can only agree within their intervals.
  ratios.flat().forEach(({ low, high }, at) => {
    const then = saved.ratios.flat()[at];
    assert.ok(
      low <= then.high && then.low <= high,
      `${low} to ${high}, against ${JSON.stringify(then)}`,
    );
  });
  assert.equal(glasses.length, saved.glasses.length);
  assert.ok(glasses.every((day) => day > 7 && day < 56));
});
