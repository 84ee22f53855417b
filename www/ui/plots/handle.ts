/** A knob over a canvas, moved by pointer or by arrow keys. */
import { css, html } from "lit";
import { type Colour, cssColour } from "../styles/colours.ts";
import type { Point } from "./surface.ts";

export const handleStyles = css`
  .handle {
    position: absolute;
    width: 44px;
    height: 44px;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--card);
    font: 700 calc(12px * var(--type))/22px var(--sans);
    translate: -50% -50%;
    cursor: grab;
    touch-action: none;
    outline-offset: -6px;
  }
  .handle:active {
    cursor: grabbing;
  }
  .handle span {
    display: block;
    width: 22px;
    margin: auto;
    border-radius: 50%;
    background: var(--colour);
    box-shadow: 0 0 0 5px color-mix(in srgb, var(--colour) 22%, transparent);
  }
`;

const ARROW_KEYS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The step across and down that an arrow key asks for, which then does nothing else. */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const step = ARROW_KEYS[event.key];
  if (step) event.preventDefault();
  return step;
}

interface Handle {
  /** What it is and where it stands, as a sentence. */
  label: string;
  mark: string;
  colour: Colour;
  at: Point;
  onDrag: (event: PointerEvent) => void;
  onDrop?: () => void;
  onStep: (step: Point) => void;
}

export function handle({ label, mark, colour, at: [x, y], onDrag, onDrop, onStep }: Handle) {
  const knob = (event: Event) => event.currentTarget as Element;
  const step = (event: KeyboardEvent) => {
    const asked = arrowStep(event);
    if (asked) onStep(asked);
  };
  return html`<button
    type="button"
    class="handle"
    aria-label="${label} Drag it, or use the arrow keys."
    .style=${`left: ${x}px; top: ${y}px; --colour: ${cssColour(colour)}`}
    @pointerdown=${(event: PointerEvent) => knob(event).setPointerCapture(event.pointerId)}
    @pointermove=${(event: PointerEvent) => knob(event).hasPointerCapture(event.pointerId) && onDrag(event)}
    @lostpointercapture=${onDrop}
    @keydown=${step}
  >
    <span>${mark}</span>
  </button>`;
}
