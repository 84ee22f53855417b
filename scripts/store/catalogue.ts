/** Everything that the store holds. Each entry is one file of data/store/. */
import { asDocument, type Settings } from "../../www/data/settings.ts";
import type { Answers, Question } from "../../www/engine/index.ts";
import type { StoredRuns, StoreOptions } from "../../www/engine/store.ts";
import * as claims from "../../www/generated/claims.ts";
import { type Card, VARIANTS } from "../../www/presets/cards/card.ts";
import { cards, documentsOf } from "../../www/presets/cards/index.ts";
import { underOja } from "../../www/presets/classics.ts";
import { CALIBRATION, TRIALS, USUAL_CHILDREN } from "../../www/presets/clinic.ts";
import { api } from "../api.ts";
import { readJsonFiles } from "../build/data.ts";
import { BuildError } from "../shell.ts";

export const STORE = "data/store";

export interface Entry extends Pick<StoreOptions, "series" | "trimming"> {
  name: string;
  document: Settings;
  question: Question;
}

/** The measures that a card draws over time, and those that a child's course is read from. */
const CURVES = ["odi", "response_left", "response_right"];
const COURSE = { series: ["odi", "binocular", "match", "scheduled_time"] };

/** A full grid keeps only the curves that its card can draw, to stay a small download. */
function cardEntries(band: boolean): Entry[] {
  return Object.entries<Card>(cards).flatMap(([card, definition]) =>
    VARIANTS.flatMap((variant) => {
      const [own, ...bands] = documentsOf(definition, variant);
      const [isQuick, hasCurves] = [variant.grid === "quick", definition.settings.length === 1];
      const series = !band && (isQuick || hasCurves);
      const trimming = { rounded: true, ...(!isQuick && { series: CURVES }) };
      const names = band
        ? (definition.bands?.treatments ?? []).map((treatment) => `${treatment}-band`)
        : [variant.neuron];
      return (band ? bands : [own]).map((document, at): Entry => {
        const name = `card-${card}-${variant.grid}-${names[at] ?? ""}`.replace("-as-published", "");
        return { name, document, question: "sweep", series, trimming };
      });
    }),
  );
}

const ALL: Entry[] = [
  ...Object.entries(claims).flatMap(([family, documents]) =>
    Object.entries(documents).map(([name, document]): Entry => {
      return { name: `${family}-${name}`, document, question: "claim" };
    }),
  ),
  ...Object.entries(claims.classics).map(([name, claim]): Entry => {
    return { name: `classics-${name}-oja`, document: underOja(claim), question: "claim" };
  }),
  { name: "clinic", document: USUAL_CHILDREN, question: "courses", trimming: COURSE },
  { name: "trials", document: TRIALS, question: "trials", trimming: COURSE },
  { name: "calibration", document: CALIBRATION, question: "calibration" },
  ...cardEntries(false),
  ...cardEntries(true),
];

/** Most bands are another card's sweep, and most cards have one neuron, so keys repeat. */
export const catalogue = ALL.map((entry) => {
  return { ...entry, key: api.storeKey(asDocument(entry.document), entry.question) };
}).filter(({ key }, at, all) => all.findIndex((other) => other.key === key) === at);

/** Reads the store, and gives the answer that it holds for a document. */
export function openStore() {
  const files = readJsonFiles<StoredRuns>(STORE);
  const answer = <Q extends Question>(document: Settings, question: Q): Answers[Q] => {
    const key = api.storeKey(asDocument(document), question);
    const stored = Object.values(files).find((each) => each.key === key);
    if (!stored) throw new BuildError(`${STORE} lacks a document: run ./build.sh store new`);
    return api.answerFrom(asDocument(document), question, stored);
  };
  return { files, answer };
}

export type Answer = ReturnType<typeof openStore>["answer"];
