import type { Presets } from "./preset.ts";

const closedFor2Days = (noise: number) => ({
  phases: [{ duration: "8 d" }, { duration: "2 d", left: { contrast: 0, noise } }],
});

export const claimPresets: Presets = {
  claim: {
    title: "A claim to edit",
    description:
      "A statement, two conditions and one test. Change them to test a claim of your own.",
    experiment: {
      kind: "claim",
      statement: "A sutured eye loses more than a silenced one.",
      source: "doi:10.1038/16922",
      repeats: 5,
      conditions: { sutured: closedFor2Days(1), silenced: closedFor2Days(0) },
      tests: [{ measure: "odi", of: "sutured", minus: "silenced", above: 0 }],
    },
  },
};
