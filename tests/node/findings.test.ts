/** Writing docs/findings.md takes minutes, so the tests only notice when that is due. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fingerprint } from "../../scripts/findings/fingerprint.ts";
import { claim, descending, tooCloseToCall, unsupported } from "../../scripts/findings/wording.ts";

/** A tenth of the page's last digit. Unlike rounding, a tolerance has no edge to sit on. */
const ALLOWED = 0.001;

test("the findings page is up to date", async () => {
  const stale = (why) => `docs/findings.md is stale (${why}): run ./build.sh findings`;
  const stamp = readFileSync("docs/findings.md", "utf8").match(/^<!-- .*?(\{.*\}) -->/)?.[1];
  assert.ok(stamp, stale("it has no fingerprint"));
  const [then, now] = [JSON.parse(stamp), await fingerprint()];
  assert.equal(now.version, then.version, stale("the release has changed"));
  assert.equal(now.documents, then.documents, stale("docs/experiments/ has changed"));
  const same = now.odi.every((odi, phase) => Math.abs(odi - then.odi[phase]) < ALLOWED);
  assert.ok(same, stale(`a short run's ODIs were ${then.odi}, and are now ${now.odi}`));
});

test("a statement that its paired seeds do not support is reported", () => {
  const [low, higher, noisy] = [
    [1, 5, 9],
    [2, 6.1, 9.9],
    [4, 4, 11],
  ].map((values) => ({ values }));
  assert.equal(claim("sooner", descending(higher, low), tooCloseToCall(noisy, low)), "sooner");
  claim("later", descending(noisy, low));
  assert.deepEqual(unsupported, ['"later" (its condition 1 fails)']);
  assert.ok(!tooCloseToCall(low, higher));
});
