import { type Chapter, figure, GUIDE_MANUSCRIPT, LEFT, predict, prose, RIGHT } from "./parts.ts";

const onePattern = (pattern: number[], weights: number[], eta: number) => ({
  kind: "two-inputs",
  model: { eta, tau: 100 },
  inputs: { patterns: [pattern] },
  start: { weights: [weights] },
  phases: [{ name: "learning", duration: 10_000, samples: 300 }],
});

export const neuron: Chapter = {
  id: "neuron",
  title: "A neuron",
  credit: `The neuron and its output function follow ${GUIDE_MANUSCRIPT}.`,
  body: prose`
<p>A neuron in the visual cortex listens to thousands of others. Ours begins with two, which we will later connect to the ${LEFT} and the ${RIGHT}. Each <dfn>input</dfn> $x$ is a rate of firing. Each arrives through a synapse, whose strength is its <dfn>weight</dfn> $w$. The neuron multiplies and adds, to get its drive:</p>
$$z = w_\text{left}\,x_\text{left} + w_\text{right}\,x_\text{right} = \mathbf{w}\cdot\mathbf{x}$$
<p>Real neurons crackle gently even in the dark, so we measure all activity from that spontaneous level. A negative number means “quieter than usual”. A cell can fire far faster than usual, but it cannot fire less than never, and so its <dfn>output</dfn> $y$ is the drive passed through a lopsided curve, with a distant ceiling at $50$ and a floor close by, at $-1$:</p>
$$\begin{array}{ll} y = 50\tanh(z/50) & \text{ if } z \ge 0 \\ y = \tanh z & \text{ if } z < 0 \end{array}$$
<p>With two inputs we can draw everything. An input pattern is a point on a plane. The weights are an arrow on the same plane. The drive is the length of the arrow times the point’s <dfn>projection</dfn>: how far along the arrow’s line its shadow falls.</p>
${figure({
  id: "one-neuron",
  title: "One input, three views",
  caption:
    "Drag pattern A, or focus it and use the arrow keys. The dashed line drops its shadow on the line of the weights. Inputs on the tinted side excite the neuron. Nothing is learning yet.",
  experiment: onePattern([1, 2], [1.25, 0.5], 5e-5),
  plots: "start neuron output-function",
  controls: "weights",
})}
${predict(
  "Can both inputs be far from zero while the neuron ignores them completely?",
  "Move A until the output is zero, keeping it well away from the origin.",
  "Yes: anywhere on the edge of the tinted side, at right angles to the arrow. There the two products cancel. Turning the arrow is thus how a neuron chooses what to answer and what to ignore, and all the learning below is the turning and stretching of that arrow.",
)}`,
};

export const plasticity: Chapter = {
  id: "plasticity",
  title: "A threshold that slides",
  credit: `After ${GUIDE_MANUSCRIPT}. The rule is that of Bienenstock, Cooper and Munro (1982); its variants are from Intrator and Cooper (1992) and Law and Cooper (1994).`,
  body: prose`
<p>How should a weight change? Donald Hebb’s answer was that an input which helps to fire a cell should count for more next time: $\Delta\mathbf{w} = \eta\,y\,\mathbf{x}$, where $\eta$ is a small <dfn>learning rate</dfn>. But bigger weights give bigger outputs, which give bigger weights. Something has to push back.</p>
<p>BCM’s answer is a <dfn>threshold</dfn>, $\theta$. When the output is above it, the active inputs are strengthened. When the cell fires but falls short, they are <em>weakened</em>. And the threshold itself slides, following the average of the squared output over the last $\tau$ steps or so:</p>
$$\begin{aligned} \Delta\mathbf{w} &= \eta\;y\,(y-\theta)\;\mathbf{x} \\ \Delta\theta &= (y^2-\theta)\,/\,\tau \end{aligned}$$
<p>Those are the two lines. A busy cell raises its standards; an idle cell lowers them. Because of the square, doubling the output quadruples the threshold, so the threshold can always overtake a growing output, provided that it moves soon enough.</p>
${figure({
  id: "sliding-threshold",
  title: "The threshold gives chase",
  caption:
    "A neuron sees one pattern over and over. The curve is $y(y-\\theta)$, and the dot is the neuron’s answer. While the dot is to the right of $\\theta$ the weights grow. The threshold catches up at $y = \\theta = 1$, the one positive number that is its own square.",
  experiment: onePattern([1, 1], [0.2, 0.2], 1e-3),
  plots: "modification responses",
  controls: "run time model.tau",
  pace: 900,
})}
${predict(
  "What if the threshold is sluggish, with a longer memory?",
  "Raise the threshold memory from 100 steps to 400, then to 700.",
  "It behaves like a shower with a slow tap. The output overshoots before the threshold arrives, and the threshold then overshoots in turn. At 400 the swings die away. At 700 the first one is so violent that it all but silences the neuron. The rule is steady only while the threshold is quicker than the weights.",
)}
<h3>Six rules, one world</h3>
<p>Erkki Oja cured Hebb’s runaway differently, by adding a decay, $-\eta\,y^2\,\mathbf{w}$, which holds the arrow at length 1. BCM itself comes in several forms. Law and Cooper divide the change by $\theta$, so that a quiet cell learns faster. Intrator and Cooper multiply it by the slope of the output function. One can also give BCM Oja’s decay. Here all six meet the same two patterns, in the same random order.</p>
${figure({
  id: "rules",
  title: "Runaway, compromise or choice",
  caption:
    "Hebb’s weights leave the page at once. Oja’s settle between the patterns, and answer both alike. The three pure forms of BCM swing away until they ignore one. With Oja’s decay added, BCM stays small and, for these patterns, undecided. The patterns can be moved in the next figure.",
  preset: "two-patterns",
  plots: "rules",
  controls: "run time model.eta",
  pace: 16_000,
})}`,
};
