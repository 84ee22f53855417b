// What each release offered, against today's build. `./build.sh sample` adds a release.
import { expect, test } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { interfaceOf, SAMPLES } from "../../scripts/release-interface.ts";

test("every name, column and event detail of every release is still there", async () => {
  test.slow();
  const today = await interfaceOf("dist");
  const gone = readdirSync(SAMPLES).flatMap((release) => {
    const then = JSON.parse(readFileSync(`${SAMPLES}/${release}/interface.json`, "utf8"));
    return Object.entries(then).flatMap(([list, entries]) =>
      entries
        .filter((entry) => !today[list]?.includes(entry))
        .map((entry) => `${release}, ${list}: ${entry}`),
    );
  });
  expect(gone).toEqual([]);
});
