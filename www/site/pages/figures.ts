import { claimOf, type Entry, type Section, sections, titleOf } from "./figures/sections.ts";
import type { Page } from "./layout.ts";

function card(entry: Entry): string {
  const claim = claimOf(entry);
  return `<figure class="result" id="${entry.name}">
<figcaption>
<h3><a href="#${entry.name}">${titleOf(entry)}</a></h3>
${claim ? `<p class="claim"><b>The claim.</b> ${claim}</p>` : ""}
<p>${entry.method}</p>
${entry.caveat ? `<p><b>What differs here.</b> ${entry.caveat}</p>` : ""}
</figcaption>
<bcm-lab preset="figure-${entry.name}" autorun="visible"></bcm-lab>
</figure>`;
}

const section = ({ anchor, title, introduction, entries }: Section) => `<section id="${anchor}">
<h2>${title}</h2>
<p>${introduction}</p>
${entries.map(card).join("\n")}
</section>`;

const CALIBRATION = `<section id="calibration">
<h2>Calibrating atropine</h2>
<figure class="result">
<figcaption>
<h3><a href="#calibration">Atropine against a patch</a></h3>
<p class="claim"><b>The claim.</b> A trial’s ratio of speeds can fix the strength of the model’s atropine.</p>
<p>Each point is 100 hours of atropine, divided by 100 hours of a patch on the same neurons.</p>
</figcaption>
<bcm-lab experiment='{"format":1,"kind":"comparison"}' plots="calibration" controls="" autorun="visible"></bcm-lab>
</figure>
</section>`;

const contents = ({ anchor, title, entries }: Section) =>
  `<div><a href="#${anchor}"><b>${title}</b></a>
<ul>${entries.map((entry) => `<li><a href="#${entry.name}">${titleOf(entry)}</a></li>`).join("")}</ul></div>`;

export default {
  title: "Figures",
  description:
    "Every result of the manuscript on BCM theory and amblyopia, recomputed in your browser beside the published values.",
  body: `<article class="article figures">
<h1>The manuscript, rerun</h1>
<p class="lede">Each figure is computed on your device when you reach it. Ask for the manuscript’s full grid, or open a figure in the Lab, change an assumption, and see whether the claim survives.</p>
<noscript><p>The figures are computed in your browser, and need JavaScript.</p></noscript>
<nav class="figure-index wide" aria-label="Figures">${sections.map(contents).join("")}<div><a href="#calibration"><b>Calibrating atropine</b></a></div></nav>
${sections.map(section).join("\n")}
${CALIBRATION}
</article>`,
} satisfies Page;
