import type { Page } from "./layout.ts";

export default {
  title: "Clinic",
  description:
    "Compare glasses, patching, atropine and dichoptic viewing side by side in a model of amblyopia, and see where it agrees with the trials.",
  body: `<div class="workspace clinic">
<header>
<h1>Compare treatments for amblyopia</h1>
<p>In a model of how neurons learn. It shows why treatments work, not what a patient will do.</p>
</header>
<bcm-lab view="clinic" experiment='{"format":1,"kind":"comparison"}' autorun address></bcm-lab>
<noscript><p>The comparison is computed in your browser, and needs JavaScript.</p></noscript>
</div>`,
} satisfies Page;
