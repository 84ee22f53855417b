import { USUAL_CHILDREN } from "../../presets/clinic.ts";
import type { Page } from "./layout.ts";

const PLOTS = "scenes verdict curves table chart best-setting trials";

export default {
  title: "Clinic",
  description:
    "Compare glasses, patching, atropine and dichoptic viewing side by side in a model of amblyopia, and see where it agrees with the trials.",
  body: `<div class="workspace clinic">
<header>
<h1>Compare treatments for amblyopia</h1>
<p>In a model of how neurons learn, set beside the trials.</p>
</header>
<bcm-lab view="clinic" experiment='${JSON.stringify(USUAL_CHILDREN)}' plots="${PLOTS}" autorun address></bcm-lab>
<noscript><p>The comparison is computed in your browser, and needs JavaScript.</p></noscript>
</div>`,
} satisfies Page;
