import { DAY } from "../../../data/format.ts";
import { type Chapter, figure, GUIDE_MANUSCRIPT, LEFT, predict, prose, RIGHT } from "./parts.ts";
import { pathway } from "./pathway.ts";

export const photographs: Chapter = {
  id: "photographs",
  title: "From photograph to cortex",
  credit: `The visual path follows ${GUIDE_MANUSCRIPT}, and Blais, Intrator, Shouval and Cooper (1998). The photographs are not the manuscript’s, so the numbers differ a little.`,
  body: prose`
<p>Now give the neuron real eyes. Light from a photograph falls on each retina. There, every ganglion cell compares a small spot with the ring around it, which removes even shading and leaves edges. Its signal passes through a relay in the thalamus, the lateral geniculate nucleus or <dfn>LGN</dfn>, where the model adds a little random noise. Only in the cortex do the two eyes meet.</p>
${pathway}
<p>Our neuron sees a square of 19 × 19 such signals from each eye, so it has 722 inputs in place of two. Once a second, the square jumps to a random place in a random photograph. The rule is the same. (One detail differs, as in most of the manuscript’s figures: the output’s floor is now $0$.)</p>
<p>An arrow in 722 dimensions is hard to draw, but we can lay its weights out where their inputs are, light for positive and dark for negative. That picture is the neuron’s <dfn>receptive field</dfn>: the thing it is looking for.</p>
${figure({
  id: "receptive-fields",
  title: "Order out of static",
  caption:
    "Twenty neurons start with random weights. They all see the same patches, so every ten minutes they are nudged apart, to keep them from learning the same thing. When the run ends, choose a neuron to test it with gratings and to compare its outputs with those it had at birth.",
  preset: "normal-rearing",
  plots: "fields outputs neuron",
  controls: "run new-seed time",
  pace: DAY,
})}
${predict(
  "Nobody has told these neurons about lines or angles. Will neuron 1 learn the same thing if it is born again with other random weights?",
  "Note its stripes, press New seed, and compare. Look at both of its eyes.",
  "It learns stripes again, but usually at another angle. An edge at just the right angle and place is the rare, strong event that BCM seeks, so the outputs grow a long tail. Which edge is an accident of history. Yet the two eyes agree, because they have always seen the same thing. Cells tuned to orientation, and alike in both eyes, are just what is found in the primary visual cortex.",
)}`,
};

export const twoEyes: Chapter = {
  id: "two-eyes",
  title: "Two eyes, and closing one",
  credit: `The protocols follow ${GUIDE_MANUSCRIPT}. The role of noise is from Blais, Shouval and Cooper (1999), and recovery from Blais and others (2008).`,
  body: prose`
<p>Close one eye of a kitten for some days, and most cells in its visual cortex stop answering that eye. To see why, go back to two inputs, one for each eye. Both look at the same Laplace source, so the cloud lies along the diagonal, and each adds a little noise of its own. With both eyes open, the weights grow and become equal.</p>
<p>Now close the ${LEFT}. It does not fall silent: it sends <em>noise without structure</em>. The cloud swings round to the axis of the ${RIGHT}, and the arrow follows.</p>
${figure({
  id: "deprivation",
  title: "Deprivation with two inputs",
  caption:
    "Two things happen when an eye closes. The drive halves, the threshold falls, and the open eye’s weight quickly doubles. Then, slowly, the closed eye’s weight decays. The other protocols close both eyes, dim one, reopen the closed eye, or swap the two.",
  preset: "two-eyes-monocular",
  plots: "plane weights",
  controls: "run time protocol",
  pace: 700_000,
})}
${predict(
  "“Use it or lose it” suggests that a perfectly silent eye would lose its connection fastest. Does it?",
  "With one eye closed, set its noise to 0, then to 0.3.",
  "Just the opposite. Every change to a weight is multiplied by that weight’s input, so a silent input <em>cannot</em> change. It takes noise to wear a weight down, and more noise does it faster. Now try closing both eyes: far less is lost, because nothing drives the cell or holds its threshold up.",
)}
<p>Nothing in that argument depended on there being only two inputs. Here are the same protocols with photographs. An eye’s <dfn>response</dfn> is now measured as in a laboratory, by showing it striped gratings.</p>
${figure({
  id: "deprivation-photographs",
  title: "Deprivation with photographs",
  caption:
    "After eight normal days the left eye is closed. Its half of each field fades while the open eye’s strengthens. Choose Reopened and it begins to return. Choose Swapped and the eyes trade places.",
  preset: "monocular-deprivation",
  plots: "fields responses",
  controls: "run time protocol",
  pace: 2 * DAY,
})}
<p>Does the real cortex behave like this? The <a href="classics.html">Classics</a> page sets the model beside the animal experiments, from <a href="classics.html#closing-one-eye">Wiesel and Hubel’s kittens</a> to <a href="classics.html#silenced-retina">the silenced retina</a>, and shows <a href="classics.html#brief-daily-vision">where it fails</a>.</p>`,
};
