import { sentenceCase } from "../data/format.ts";
import { type Settings, withSetting } from "../data/settings.ts";
import { classics as files } from "../generated/claims/classics.ts";
import type { Presets } from "./preset.ts";

/** The classic experiments in the order of their page, by their names without their files' numbers. */
export const classics = Object.fromEntries(
  Object.entries(files).map(([file, claim]) => [file.replace(/^\d+-/, ""), claim]),
);

export const titleOf = (name: string) => sentenceCase(name.replaceAll("-", " "));

/** The rival theory, with everything else as it was. */
export const underOja = (claim: Settings) => withSetting(claim, "shared.model.rule", "oja");

export const classicPresets: Presets = Object.fromEntries(
  Object.entries(classics).map(([name, experiment]) => [
    `classic-${name}`,
    {
      title: titleOf(name),
      description: String(experiment.statement),
      experiment,
      view: "classic",
    },
  ]),
);
