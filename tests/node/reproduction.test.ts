import assert from "node:assert/strict";
import { test } from "node:test";
import { Bench } from "../../scripts/reproduce/bench.ts";
import { judge } from "../../scripts/reproduce/evidence.ts";
import { treatmentClaims } from "../../scripts/reproduce/treatment-claims.ts";
import { cards } from "../../www/presets/cards/index.ts";

/** They share one deficit, which keeps them quick. */
const QUICK = ["1", "5", "7"];

const bench = await Bench.open(3);

for (const claim of treatmentClaims.filter(({ name }) => QUICK.includes(name))) {
  test(`claim ${claim.name} holds over three seeds: ${claim.text}`, async () => {
    const { verdict, outcomes } = await judge(bench, claim);
    assert.equal(verdict, "holds", JSON.stringify(outcomes, null, 2));
  });
}

test("a claim holds only if the whole interval of every test is within its bounds", async () => {
  const verdictOn = async (...tests) =>
    (await judge(bench, { name: "", text: "", tests: async () => tests })).verdict;
  const [clear, wide, wrong, lost] = [
    [1, 1.1, 0.9],
    [1, 3, -1],
    [-1, -1.1, -0.9],
    [1, NaN, 1],
  ].map((values) => ({ values }));
  const positive = (of, more = {}) => ({ what: "", of, above: 0, ...more });

  assert.equal(await verdictOn(positive(clear)), "holds");
  assert.equal(await verdictOn(positive(clear), positive(wide)), "unresolved");
  assert.equal(await verdictOn(positive([clear, wrong, wide])), "fails");
  assert.equal(await verdictOn(positive(clear, { below: 0.5 })), "fails");
  assert.equal(await verdictOn(positive(lost)), "fails");
  assert.equal(await verdictOn(positive(clear), positive(wrong, { aside: true })), "holds");
});

test("the full grids are the manuscript's", async () => {
  const shape = async (name) => {
    const document = cards[name].document({ grid: "full", neuron: "as-published" });
    const { axes } = await bench.api.sweep(document, { signal: AbortSignal.abort() });
    return axes.map(({ values }) => `${values.length} from ${values[0]} to ${values.at(-1)}`);
  };
  const shapes = Object.fromEntries(
    await Promise.all(Object.keys(cards).map(async (name) => [name, await shape(name)])),
  );
  assert.deepEqual(shapes.glasses, ["11 from 0 to 1"]);
  assert.deepEqual(shapes.patch, ["21 from 0 to 1"]);
  assert.deepEqual(shapes.atropine, ["21 from 0 to 6", "11 from 0 to 1"]);
  assert.deepEqual(shapes["masks-jitter"], ["21 from 0 to 1", "5 from 10 to 90"]);
  assert.deepEqual(shapes["reverse-suture"], ["11 from 0 to 2"]);
});
