/** What the page depends on, cheap enough for a test to compute again. */
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { ImageResult, Written } from "../../www/engine/index.ts";
import { api } from "../api.ts";
import { DOCUMENTS, readDocument } from "./study.ts";

/** A short run through each mechanism that the findings use. */
const PROBE: Written.ImageExperiment = {
  phases: [
    { duration: "1 d", left: { blur: 2.5 }, jitter: { mean_columns: 9, sd_columns: 9 } },
    {
      duration: "2 d",
      right: { contrast: 0, noise: 0.8 },
      schedule: { hours_per_day: 12 },
      taper: [{ setting: "schedule.hours_per_day", to: 6 }],
    },
    { duration: "1 d", right: { contrast: 0.3 }, mask: { width: 10 } },
  ],
};

const SHEET_PROBE: Written.ImageExperiment = {
  sheet: { side: 6 },
  phases: [{ duration: "12 h", jitter: { mean_columns: 20, sd_columns: 2 } }],
};

export async function fingerprint() {
  const files = readdirSync(DOCUMENTS).filter((file) => file.endsWith(".json"));
  const documents = files.sort().map((file) => [file, readDocument(basename(file, ".json"))]);
  const { version, phases } = (await api.run(PROBE)) as ImageResult;
  const sheet = (await api.run(SHEET_PROBE)) as ImageResult;
  return {
    version,
    documents: createHash("sha256").update(JSON.stringify(documents)).digest("hex").slice(0, 12),
    odi: [...phases, ...sheet.phases].map(({ summary }) => Number(summary.odi.mean.toFixed(4))),
  };
}
