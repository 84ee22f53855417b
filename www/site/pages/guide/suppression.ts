import { DAY } from "../../../data/format.ts";
import { type Chapter, figure, predict, prose } from "./parts.ts";

export const suppression: Chapter = {
  id: "suppression",
  title: "Suppression",
  credit:
    "This chapter is ours, and is not in the manuscripts. Blais and Gaier (ARVO 2025) found that a squint alone gives no amblyopia in the model, and suspected that suppression was missing.",
  body: prose`
<p>Two things in the last chapters are untrue of children. A squint alone <em>does</em> often leave one eye amblyopic, and glasses alone often stall. Clinicians have a suspect for both: the brain actively turns down the weaker eye. This is <dfn>suppression</dfn>, and we add it to the manuscripts’ model in one line.</p>
<p>An eye’s drive is its contrast $c$ times its response $R$. The eye with less drive has its contrast multiplied by</p>
$$\left(\frac{c_\text{weaker}\,R_\text{weaker}}{c_\text{stronger}\,R_\text{stronger}}\right)^{s}$$
<p>At $s = 0$ nothing changes, as in every figure so far. Above that, a small lead feeds on itself.</p>
${figure({
  id: "suppressed-squint",
  title: "A squint picks a loser",
  caption:
    "The same squint as before, with strong suppression. The neurons no longer split evenly between the eyes: most follow one of them.",
  preset: "suppression-squint",
  plots: "odi dominance",
  controls: "run new-seed time model.suppression",
  pace: 1.5 * DAY,
})}
${predict(
  "Both eyes are equally sharp here. Which one will lose?",
  "Press New seed a few times.",
  "Either. Chance nearly always gives one eye an early lead, and suppression keeps it.",
)}
${figure({
  id: "suppressed-glasses",
  title: "Glasses that fail",
  caption:
    "Eight days of blur, eight of glasses, and two of a patch. The glasses make the weak eye sharp, but it stays turned down, and hardly recovers.",
  preset: "suppression-glasses",
  plots: "odi responses",
  controls: "run time model.suppression",
  pace: 3 * DAY,
})}
${predict(
  "If the weak eye is being turned down, how can the patch still help it?",
  "Look at the formula with the strong eye’s contrast at 0. Then set the suppression to 0, and watch the glasses.",
  "A covered eye has no drive, so it cannot suppress. Dimming it enough does the same, which is the clinical argument for dichoptic viewing. And without suppression, the glasses win back more than half of the loss by themselves.",
)}`,
};
