/** The Guide as a reader meets it: its words, and the experiment behind each figure. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Checkpoints, run } from "../../dist/node.js";
import { withSetting } from "../../www/data/settings.ts";
import { presets } from "../../www/presets/index.ts";
import guide from "../../www/site/pages/index.ts";

const words = guide.body.replace(/<[^>]*>/g, "");
const checkpoints = new Checkpoints();

function experimentOf(id) {
  const tag = guide.body.match(new RegExp(`<figure id="${id}">\\s*<bcm-lab ([^>]*)>`))?.[1];
  assert.ok(tag, `The Guide has no figure "${id}".`);
  const attribute = (name) => tag.match(new RegExp(`\\b${name}='([^']*)'`))?.[1];
  const written = attribute("experiment")?.replaceAll("&#39;", "'");
  return written ? JSON.parse(written) : presets[attribute("preset")].experiment;
}

/** A figure's experiment, after the reader has changed some settings, given by their paths. */
export const edited = (id, changes = {}) =>
  Object.entries(changes).reduce(
    (document, [path, value]) => withSetting(document, path, value),
    experimentOf(id),
  );

export const runFigure = (id, changes) => run(edited(id, changes), { checkpoints });

/** A test named by the Guide's own words, which must still be there. " … " marks a gap. */
export function says(quotation, check) {
  test(quotation, () => {
    for (const phrase of quotation.split(" … ")) {
      assert.ok(words.includes(phrase), `The Guide no longer says "${phrase}".`);
    }
    return check();
  });
}
