import type { Page } from "./layout.ts";

export default {
  title: "Lab",
  description:
    "Build any BCM experiment: arrange phases, set each eye and the learning rule, sweep settings, and inspect single neurons.",
  body: `<div class="workspace">
<header>
<h1>Lab</h1>
<p>Start from a preset, change any assumption, and see whether the conclusion survives.</p>
</header>
<bcm-lab view="lab" preset="patch" autorun address></bcm-lab>
<noscript><p>The Lab runs in your browser, and needs JavaScript.</p></noscript>
</div>`,
} satisfies Page;
