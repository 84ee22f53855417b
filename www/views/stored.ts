/** The store of answers computed ahead, and how a figure says that it shows one. */
import { html } from "lit";
import { asDocument, type Settings } from "../data/settings.ts";
import type { Question } from "../engine/index.ts";
import { answerFrom, storeKey } from "../engine/store.ts";
import { STORE } from "../generated/store.js";
import { button } from "../ui/controls/index.ts";
import { downloaded } from "../ui/later.ts";

/**
 * Fetches a document's stored answer; undefined if there is none. The store knows only the bundled
 * photographs, for which a view's `photographsKey` is false.
 */
export function storedAnswer<Q extends Question>(
  document: Settings,
  question: Q,
  photographsKey: unknown,
) {
  const source = asDocument(document);
  const load = photographsKey ? undefined : STORE[storeKey(source, question)];
  return load && (async () => answerFrom(source, question, (await downloaded(load())).default));
}

export const computedAhead = (runHere: () => void, more = "") =>
  html`<div class="ahead">
    ${button({ label: "Run it here", icon: "play", onClick: runHere })}
    <span><b>Computed ahead</b> by this engine, on the bundled photographs. ${more}</span>
  </div>`;
