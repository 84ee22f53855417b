/** What the Guide says of the sheet, checked on those figures' own experiments and seeds. */
import assert from "node:assert/strict";
import { describe } from "node:test";
import { mean } from "../../scripts/reproduce/evidence.ts";
import { treatmentPhase } from "../../www/presets/amblyopia.ts";
import { runFigure, says } from "./guide.ts";

describe("the sheet", { concurrency: true }, () => {
  says("Confetti turns into patches … the confetti stays … gather at the four angles", async () => {
    const [{ series, phases }, apart] = await Promise.all([
      runFigure("orientation-map"),
      runFigure("orientation-map", { "sheet.excitation": 0, "sheet.inhibition": 0 }),
    ]);
    assert.ok(series.map_smoothness[0] < 0.15 && phases[0].map_smoothness > 0.5);
    assert.ok(apart.phases[0].map_smoothness < 0.15);
    assert.ok(
      apart.phases[0].summary.response_left.mean > 3 * apart.series.summary[0].response_left.mean,
    );
    const atAnAngle = phases[0].preferred_orientation.filter((degrees) => degrees % 45 === 0);
    assert.ok(atAnAngle.length > 256 / 2);
    assert.equal(phases[0].summary.binocular.mean, 1);
  });

  says(
    "Neighbours come to follow the same eye … loses about half of its territory … Less.",
    async () => {
      const [before, after] = (await runFigure("columns")).phases;
      const [, quiet] = (await runFigure("columns", { "phases[1].left.noise": 0.1 })).phases;
      assert.ok(before.column_smoothness > 0.4);
      assert.ok(Math.abs(after.territory_left / before.territory_left - 0.5) < 0.17);
      assert.ok(quiet.territory_left > after.territory_left);
    },
  );

  says(
    "gives the whole sheet to the right one … still holds most … little better than glasses … more than twice as fast as either",
    async () => {
      const [blurred, patched] = (await runFigure("sheet-treated")).phases;
      const rateOf = async (name) => {
        const result = await runFigure("sheet-treated", { "phases[1]": treatmentPhase(name, {}) });
        return mean(result.phases[1].recovery_rate);
      };
      const [glasses, masks] = await Promise.all(["glasses", "contrast and masks"].map(rateOf));
      const patch = mean(patched.recovery_rate);
      assert.equal(blurred.territory_right, 1);
      assert.ok(patched.territory_right > 0.5);
      assert.ok(Math.abs(patch / glasses - 1) < 0.5);
      assert.ok(masks > 2 * Math.max(patch, glasses));
    },
  );
});
