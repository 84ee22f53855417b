import { twoInputPresets } from "../../../presets/two-inputs.ts";
import { type Chapter, figure, GUIDE_MANUSCRIPT, predict, prose } from "./parts.ts";

export const selectivity: Chapter = {
  id: "selectivity",
  title: "Choosing between two patterns",
  credit: `The example follows ${GUIDE_MANUSCRIPT}; the settings that reproduce it are ours.`,
  body: prose`
<p>Why does BCM choose? Show a neuron two patterns, A and B, in random order. The threshold soon slides to the level of the two answers, and lies between them. From then on the slightly better pattern is above it and is strengthened, while the slightly worse one is below it and is weakened. A small preference becomes a total one. The neuron is <dfn>selective</dfn>.</p>
<p>We can even say where it stops. Learning ends when $y(y-\theta)$ is zero for both patterns, so each answer must be $0$ or $\theta$. If the neuron answers only one, that happens half of the time, and the average squared output is</p>
$$\theta = \tfrac12\,\theta^2 + \tfrac12\,0^2 \quad\Rightarrow\quad \theta = 2.$$
${figure({
  id: "two-patterns",
  title: "A neuron makes up its mind",
  caption:
    "The arrow lingers between the patterns, then turns until it is at right angles to one of them. The outputs part into two heaps, at 0 and at 2, and $\\theta$ jiggles around 2. Drag A or B and the neuron starts again.",
  preset: "two-patterns",
  plots: "plane responses outputs",
  controls: "run time phases[0].left.noise+phases[0].right.noise",
  pace: 16_000,
})}
${predict(
  "Make the patterns more different. Will the winner’s final answer be larger, smaller or the same?",
  "Drag A to the vertical axis and B to the horizontal one. Then bring them close together.",
  "The same: 2, since the argument above never mentioned where the patterns are. What changes is the time. Distinct patterns are told apart quickly, while near neighbours need a long arrow and may not be separated before the run ends. With $K$ equally likely, linearly independent patterns and a linear output, the winner’s answer is $K$: the rarer the favourite, the louder the response.",
)}`,
};

const NEURONS = 12;

/** Weights that start all around a circle, none of them on an axis or a diagonal. */
const ring = Array.from({ length: NEURONS }, (_, index) => {
  const angle = (2 * Math.PI * (index + 0.8)) / NEURONS;
  return [Math.cos(angle), Math.sin(angle)].map((value) => Number((1.2 * value).toFixed(2)));
});

export const structure: Chapter = {
  id: "structure",
  title: "Structure and noise",
  credit: `After ${GUIDE_MANUSCRIPT}, and Blais, Intrator, Shouval and Cooper (1998).`,
  body: prose`
<p>The world does not come in two tidy patterns. It comes as a cloud. But the neuron’s taste carries over: it seeks a direction in which it is <em>nearly silent most of the time, and now and then very active</em>.</p>
<p>Compare two clouds with the same variance. In one, each input is drawn from the Gaussian bell curve. In the other, each is drawn from a <dfn>Laplace</dfn> distribution, $p(x) \propto e^{-|x|}$, which has a sharper peak and heavier tails: more near-zeros, and more extremes. The Gaussian cloud is round. The Laplace cloud has arms.</p>
${figure({
  id: "clouds",
  title: "Finding the arms",
  caption:
    "Twelve separate neurons start from twelve directions. With Laplace inputs, each turns to the nearest arm. The histogram, on a log scale, is of one of them: only its rare large outputs pass $\\theta$.",
  experiment: {
    ...twoInputPresets["laplace-inputs"].experiment,
    model: { eta: 4e-5, tau: 200 },
    start: { weights: ring },
    phases: [{ name: "learning", duration: "1e6 steps", left: { noise: 0 }, right: { noise: 0 } }],
  },
  plots: "plane outputs",
  controls: "run time tails",
  pace: 150_000,
})}
${predict(
  "Gaussian inputs are just as strong. Where will the arrows end up?",
  "Switch the inputs to noise.",
  "They shrink slowly toward zero, without agreeing on any direction. A round cloud looks the same from every side, and its large values are too rare to make up for all the middling ones that fall short of the threshold. Remember this: <em>structure builds weights, and noise wears them down</em>.",
)}
<p>Which kind of cloud is the visual world? Most of a scene is smooth: sky, wall, shadow. Here and there is an edge. The retina reports mostly the edges, so each of its outputs is usually near zero and occasionally large.</p>
${figure({
  id: "pixels",
  title: "Photographs have heavy tails",
  caption:
    "The values of single pixels in our photographs, after the retina. On this log scale a Gaussian is an arch and a Laplace distribution is a tent. The photographs make a tent. Add enough noise and it rounds into an arch.",
  experiment: { phases: [{ name: "normal rearing", duration: "1 d" }] },
  plots: "pixels",
  controls: "phases[0].left.noise+phases[0].right.noise",
})}`,
};
