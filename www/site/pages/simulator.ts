import type { Page } from "./layout.ts";

export default {
  title: "Simulator",
  description:
    "Watch amblyopia develop in twenty model neurons, then treat it with glasses, a patch, atropine or dichoptic masks.",
  body: `<div class="workspace">
<header>
<h1>Amblyopia, and its treatments</h1>
<p>Neurons learn from photographs. Spoil one eye’s view, then try to win it back.</p>
</header>
<bcm-lab preset="amblyopia" autorun="visible" address></bcm-lab>
<noscript><p>The simulation runs in your browser, and needs JavaScript.</p></noscript>
</div>`,
} satisfies Page;
