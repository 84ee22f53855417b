import { formatList } from "../../data/format.ts";
import { classics, titleOf, underOja } from "../../presets/classics.ts";
import { lessonGroups } from "../../presets/lessons/index.ts";
import { inLab, judged } from "./classics/verdicts.ts";
import type { Page } from "./layout.ts";

const WORDS = { holds: "✓ Agrees", unresolved: "? Unresolved", fails: "✕ Fails" };
const NAMES = Object.values(lessonGroups).flatMap((group) => Object.keys(group));
const CONTROLS = "predict what-if save reveal-all";

const verdictsOf = (name: string) => [name, `${name}-oja`].map((key) => judged[key]?.verdict);
const agreeing = (rule: number) =>
  NAMES.filter((name) => verdictsOf(name)[rule] === "holds").length;
const telling = NAMES.filter((name) => new Set(verdictsOf(name)).size > 1);

function row(name: string): string {
  const claims = [classics[name] ?? {}, underOja(classics[name] ?? {})];
  const cells = verdictsOf(name).map(
    (verdict = "unresolved", rule) =>
      `<td><a class="${verdict}" href="${inLab(claims[rule])}">${WORDS[verdict]}</a></td>`,
  );
  return `<tr${telling.includes(name) ? ' class="telling"' : ""}><th scope="row"><a href="#${name}">${titleOf(name)}</a></th>${cells.join("")}</tr>`;
}

const scorecard = ([heading, group]: [string, object]) => `<table class="scorecard">
<thead><tr><th scope="col">${heading}</th><th scope="col">BCM</th><th scope="col">Oja</th></tr></thead>
<tbody>${Object.keys(group).map(row).join("\n")}</tbody>
</table>`;

const experiment = (name: string) => `<figure class="result" id="${name}">
<figcaption><h3><a href="#${name}">${titleOf(name)}</a></h3></figcaption>
<bcm-lab preset="classic-${name}" controls="${CONTROLS}" autorun="visible"></bcm-lab>
</figure>`;

const section = ([heading, group]: [string, object]) => `<section>
<h2>${heading}</h2>
${Object.keys(group).map(experiment).join("\n")}
</section>`;

export default {
  title: "Classics",
  description:
    "The classic experiments on visual deprivation: predict each one, run it in the BCM model, and compare with the animals.",
  body: `<article class="article figures classics">
<h1>The classic experiments</h1>
<p class="lede">Predict what happened in each of ${NAMES.length} experiments, then watch the model try it. Its neuron is the manuscript’s, and nothing has been fitted. It agrees with ${agreeing(0)}, and does not with ${NAMES.length - agreeing(0)}.</p>
<noscript><p>The experiments are computed in your browser, and need JavaScript.</p></noscript>
<section aria-label="Scorecard">
<div class="scorecards">${Object.entries(lessonGroups).map(scorecard).join("\n")}</div>
<p class="note">Oja’s rule is a rival theory, in which weights compete for a fixed total and there is no sliding threshold. With the same settings it agrees with ${agreeing(1)}. The shaded rows tell the two theories apart: ${formatList(telling.map((name) => titleOf(name).toLowerCase()))}. These verdicts were computed ahead, over five seeds; follow one to see its tests and run it again.</p>
<p class="note"><b>For lecturers:</b> <a href="worksheet.html">a 45-minute lab</a> to print, and <a href="worksheet-notes.html">notes with the answers</a>. Students’ predictions are neither stored nor sent; <b>Save my answers</b> puts them all in one file. Model days are not a kitten’s, and the model has no critical period.</p>
</section>
${Object.entries(lessonGroups).map(section).join("\n")}
</article>`,
} satisfies Page;
