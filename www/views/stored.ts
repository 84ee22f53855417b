/** The store of answers computed ahead, and how a figure says that it shows one. */
import { html } from "lit";
import { asDocument, type Settings } from "../data/settings.ts";
import { once } from "../engine/async.ts";
import type { Question } from "../engine/index.ts";
import { answerFrom, storeKey } from "../engine/store.ts";
import { STORE } from "../generated/store.js";
import { button } from "../ui/controls/index.ts";
import { downloaded } from "../ui/later.ts";

/** Long enough for the figures that are in sight to be served first. */
const PREFETCH_MILLISECONDS = 2000;

/** The store knows only the bundled photographs, for which a view's `photographsKey` is false. */
export const findStored = (document: Settings, question: Question, photographsKey: unknown) =>
  photographsKey ? undefined : STORE[storeKey(asDocument(document), question)];

/** Fetches a document's stored answer; undefined if there is none. */
export function storedAnswer<Q extends Question>(
  document: Settings,
  question: Q,
  photographsKey: unknown,
) {
  const load = findStored(document, question, photographsKey);
  if (!load) return undefined;
  const fetchFile = once(() => downloaded(load()));
  // A figure that is out of sight may be printed, and a print cannot wait for a download.
  setTimeout(() => void fetchFile().catch(() => undefined), PREFETCH_MILLISECONDS);
  return async () => answerFrom(asDocument(document), question, (await fetchFile()).default);
}

export const computedAhead = (runHere: () => void, more = "") =>
  html`<div class="ahead">
    ${button({ label: "Run it here", icon: "play", onClick: runHere })}
    <span><b>Computed ahead</b> by this engine, on the bundled photographs. ${more}</span>
  </div>`;
