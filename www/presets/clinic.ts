/** What the Clinic opens with: the group of the PEDIG 2002 trial, with typical adherence. */
export const USUAL_CHILDREN = {
  format: 1,
  kind: "comparison",
  child: { age: 5, gap: 4.4, glasses_weeks: 4 },
  regimens: [
    { type: "glasses" },
    { type: "patch", hours_per_day: 6, adherence: 0.55 },
    { type: "atropine" },
    { type: "dichoptic", hours_per_day: 1, adherence: 0.88 },
  ],
};
