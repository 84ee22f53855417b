import { scaleLinear } from "d3-scale";

/** The name of a token ("left", "right", "ink", "muted", "series-1"…) or a literal CSS colour. */
export type Colour = string;

export const isToken = (colour: Colour) => /^[a-z][a-z\d-]*$/.test(colour);

/** A colour as CSS writes it. */
export const cssColour = (colour: Colour) => (isToken(colour) ? `var(--${colour})` : colour);

/** How each eye is drawn everywhere. Spread one into a series: `{ ...eyes.left, x, y }`. */
export const eyes = {
  left: { label: "Left eye", colour: "left", dash: [6, 3] },
  right: { label: "Right eye", colour: "right" },
};

const CATEGORIES = 6;

/** Colours for things that are not eyes, such as treatments. */
export const category = (index: number): Colour => `series-${(index % CATEGORIES) + 1}`;

/** Gives the colour at a fraction from 0 to 1. */
export type ColourMap = (fraction: number) => string;

function colourMap(...stops: string[]): ColourMap {
  const positions = stops.map((_, index) => index / (stops.length - 1));
  return scaleLinear<string>(positions, stops).clamp(true);
}

/** Dark to light, for amounts in a heat map. */
export const sequential = colourMap("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725");

/** For a family of lines: ordered, yet visible on both light and dark paper. */
export const ordered = colourMap("#7150c9", "#3f7fc1", "#1fa08c", "#7fb241", "#dba400");

/** Purple below the middle and green above, so that neither side is taken for an eye. */
export const diverging = colourMap("#762a83", "#b695c9", "#f4f2ee", "#74bfa9", "#01665e");

/** From the left eye (ODI −1) through binocular grey to the right eye (ODI +1). */
export const dominance = colourMap("#d95f02", "#a9a9a9", "#1f78d1");

/** Once round a wheel of about equal lightness, for half a turn of orientation. */
export const cyclic = colourMap(
  "#f0817a",
  "#e3ab45",
  "#9cc657",
  "#4cc9a8",
  "#5bb7ee",
  "#a19bf7",
  "#e286d4",
  "#f0817a",
);
