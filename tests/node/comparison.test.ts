import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { check } from "../../dist/node.js";
import { COMPARISON_FIELDS, readComparison } from "../../www/views/clinic/comparison/document.ts";
import { experimentOf } from "../../www/views/clinic/comparison/experiments.ts";
import { regimenNames } from "../../www/views/clinic/comparison/names.ts";
import { REGIMEN_FIELDS } from "../../www/views/clinic/comparison/regimen.ts";

const read = (settings) => readComparison({ kind: "comparison", ...settings });
const expand = (comparison) => comparison.regimens.map((each) => experimentOf(comparison, each));

test("a saved comparison of format 1 still means the same experiments", () => {
  const saved = JSON.parse(readFileSync("tests/samples/comparison-format-1.json", "utf8"));
  const jitter = { mean_columns: 9, sd_columns: 9 };
  const model = { eta: 1e-6 };
  const course = (treatment, followUp) => ({
    format: 1,
    seed: 1,
    phases: [
      { name: "deficit", duration: "8 d", samples: 8, left: { blur: 2.5 }, jitter },
      { name: "treatment", duration: "21 d", samples: 42, model, ...treatment },
      { name: "follow-up", duration: "14 d", samples: 28, model, ...followUp },
    ],
  });
  const worn = (hours_per_day, days_per_week, contrast, blur, noise) => ({
    right: { contrast, blur, noise },
    schedule: { hours_per_day, days_per_week },
  });
  const fewerHours = [{ setting: "schedule.hours_per_day", to: 0 }];
  const milder = [
    { setting: "right.contrast", to: 1 },
    { setting: "right.blur", to: 0, steps: 8 },
  ];
  assert.deepEqual(expand(readComparison(saved)), [
    course({ ...worn(2, 7, 0, 0, 0.8), taper: fewerHours, jitter }, { jitter }),
    course(
      { ...worn(24, 2, 1, 4, 0.1), until: { odi_below: 0.1 }, jitter },
      { left: { blur: 2.5 } },
    ),
    course({ ...worn(1, 7, 0.3, 0, 0.1), mask: { width: 10 } }, {}),
    course({ ...worn(6, 7, 0.5, 2, 0.1), mask: { width: 30 }, taper: milder, jitter }, {}),
  ]);
});

test("the engine accepts every comparison at the ends of the controls", async () => {
  for (const end of ["min", "max"]) {
    const at = (fields) =>
      Object.fromEntries(
        Object.entries(fields).flatMap(([key, field]) => (end in field ? [[key, field[end]]] : [])),
      );
    const regimens = Object.keys(REGIMEN_FIELDS.taper.choices).map((taper) => {
      return { type: "own", masks: true, taper, ...at(REGIMEN_FIELDS) };
    });
    const comparison = read({ cause: "both", squint: "never", ...at(COMPARISON_FIELDS), regimens });
    for (const experiment of expand(comparison)) await assert.doesNotReject(check(experiment));
  }
});

test("a comparison beyond the controls is refused by name", () => {
  const patch = (settings) => ({ regimens: [{ type: "patch", ...settings }] });
  const cases = [
    [{ format: 2, novelty: 1 }, /format is 2.*newer BCM Lab/],
    [{ kind: undefined }, /kind is missing/],
    [{ weeks: 500 }, /weeks is 500, but must be a whole number from 1 to 16/],
    [{ repeats: 3.5 }, /repeats is 3.5/],
    [{ cause: "constructor" }, /one of anisometropic, strabismic, both/],
    [{ squint_size: 5 }, /left out when the cause is anisometropic/],
    [{ week: 2 }, /week is not a setting.*weeks/],
    [{ regimens: [] }, /a list of 1 to 4/],
    [{ regimens: Array(5).fill({ type: "glasses" }) }, /a list of 5/],
    [{ regimens: "patch" }, /regimens is “patch”/],
    [{ regimens: [null] }, /regimens\[0] is empty/],
    [patch({ hours_per_day: "6" }), /regimens\[0].hours_per_day is “6”.*from 0 to 24/],
    [patch({ mask_width: 5 }), /regimens\[0].mask_width is not a setting/],
    [patch({ name: "x".repeat(1e6) }), /^.{0,200}up to 40 characters\.$/],
  ];
  for (const [settings, message] of cases) {
    assert.throws(() => read(settings), { name: "InputError", message });
  }
});

test("regimens are named by what tells them apart", () => {
  const regimens = [{}, { taper: "hours" }, {}, { hours_per_day: 24, days_per_week: 1 }];
  assert.deepEqual(
    regimenNames(read({ regimens: regimens.map((r) => ({ type: "patch", ...r })) })),
    [
      "Patch 6 h a day",
      "Patch 6 h a day (tapered hours)",
      "Patch 6 h a day #3",
      "Patch full time, 1 day a week",
    ],
  );
});
