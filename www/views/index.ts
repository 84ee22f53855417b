import type { Settings } from "../data/settings";
import type { View } from "./view";

/** What the `view` attribute may name. */
export const views: Record<string, new () => View> = {};

export const defaultView = (document: Settings) => (document.sweep ? "sweep" : "experiment");
