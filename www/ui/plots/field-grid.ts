import { css, html } from "lit";
import { property, state } from "lit/decorators.js";
import type { Table } from "../../data/csv.ts";
import { formatFixed } from "../../data/format.ts";
import { define } from "../define.ts";
import type { LegendItem } from "./legend.ts";
import { Plot } from "./plot.ts";
import { reachOf, toPicture } from "./raster.ts";
import type { Picture, Surface } from "./surface.ts";

/** The left eye's square field, then the right eye's, each row by row. */
export type FieldPair = ArrayLike<number> & Iterable<number>;

const GAP = 8;
const SEAM = 2;
const UNDERLINE = 5;
const SMALLEST = 18;

/**
 * Each neuron's left and right receptive field, on one grey scale for the pair so that a weak eye
 * looks faint. When `selectable`, fires `neuron-select` (detail: its index).
 * @element
 */
@define("bcm-field-grid")
export class FieldGrid extends Plot {
  static override styles = [
    Plot.styles,
    css`
      button {
        position: absolute;
        padding: 0;
        border: 0;
        border-radius: 2px;
        background: none;
        cursor: pointer;
        outline-offset: 1px;
      }
      button:hover {
        box-shadow: 0 0 0 2px var(--edge);
      }
      button[aria-checked="true"] {
        box-shadow:
          0 0 0 1px var(--card),
          0 0 0 3px var(--ink);
        forced-color-adjust: none;
      }
    `,
  ];

  @property({ attribute: false }) fields: FieldPair[] = [];
  /** How many places to hold open before the fields arrive. */
  @property({ type: Number }) count = 0;
  /** Each neuron's ODI: splits the bar under its pair between the eyes. */
  @property({ attribute: false }) odi?: ArrayLike<number>;
  /** A fixed value for white (and its negative for black), instead of each pair's own. */
  @property({ attribute: false }) reach?: number;
  @property({ type: Boolean }) selectable = false;
  @property({ attribute: false }) selected?: number;
  /** What one pair is called. */
  @property() noun = "neuron";

  @state() private drawnWidth = 0;

  private get places(): number {
    return Math.max(this.fields.length || this.count, 1);
  }

  /** The largest fields that fit the width and, unless they would be specks, the height. */
  private arrange(width: number) {
    const options = Array.from({ length: this.places }, (_, index) => {
      const columns = index + 1;
      const rows = Math.ceil(this.places / columns);
      const across = ((width + GAP) / columns - GAP - SEAM) / 2;
      const down = Math.max((this.height + GAP) / rows - GAP - UNDERLINE, SMALLEST);
      return { columns, rows, side: Math.floor(Math.min(across, down)) };
    });
    const { columns, rows, side } = options.reduce((a, b) => (b.side >= a.side ? b : a));
    const spare = Math.floor((this.height - rows * (side + UNDERLINE)) / Math.max(rows - 1, 1));
    const rowGap = Math.max(GAP, Math.min(spare, 3 * GAP));
    const [pitchX, pitchY] = [2 * side + SEAM + GAP, side + UNDERLINE + rowGap];
    const margin = Math.floor((width + GAP - columns * pitchX) / 2);
    const corner = (index: number) =>
      [margin + (index % columns) * pitchX, Math.floor(index / columns) * pitchY] as const;
    return { columns, side, corner, height: rows * pitchY - rowGap };
  }

  protected override heightFor(width: number): number {
    return this.arrange(width).height;
  }

  protected draw(surface: Surface): void {
    if (surface.isScreen) this.drawnWidth = surface.width;
    const { side, corner } = this.arrange(surface.width);
    const strip = this.strip();
    const size = strip?.width ?? 0;
    for (let index = 0; index < this.places; index++) {
      const [x, y] = corner(index);
      for (const eye of [0, 1]) {
        const box = [x + eye * (side + SEAM), y, side, side] as const;
        if (strip)
          surface.picture(strip, box, { smooth: false, rows: [(2 * index + eye) * size, size] });
        else surface.rectangle(...box, { colour: "wash" });
      }
      const split = side * (1 - (this.odi?.[index] ?? 0));
      const top = y + side + 2;
      surface.rectangle(x, top, split, 3, { colour: "left" });
      surface.rectangle(x + split + SEAM, top, 2 * side - split, 3, { colour: "right" });
    }
  }

  /** Every field in one tall picture, which is far cheaper to make than one for each. */
  private strip(): Picture | undefined {
    const inputs = this.fields[0]?.length;
    if (!inputs) return undefined;
    const values = new Float32Array(inputs * this.fields.length);
    this.fields.forEach((field, index) => {
      const own = values.subarray(index * inputs, (index + 1) * inputs);
      own.set(field);
      const reach = this.reach ?? reachOf(own);
      for (let i = 0; i < inputs; i++) own[i] = (own[i] ?? 0) / reach;
    });
    const width = Math.round(Math.sqrt(inputs / 2));
    return toPicture({ width, height: values.length / width, values }, [-1, 1]);
  }

  protected override overlay() {
    if (!this.selectable || this.drawnWidth === 0 || this.fields.length === 0) return html``;
    const { side, corner } = this.arrange(this.drawnWidth);
    const size = `width: ${2 * side + SEAM}px; height: ${side + UNDERLINE}px`;
    return html`<div role="radiogroup" aria-label="Neuron to inspect" @keydown=${this.step}>
      ${this.fields.map((_, index) => {
        const [x, y] = corner(index);
        const name = `Neuron ${index + 1}${this.odi ? `, ODI ${formatFixed(this.odi[index])}` : ""}`;
        return html`<button
          role="radio"
          aria-checked=${index === this.selected}
          aria-label=${name}
          title=${name}
          tabindex=${index === (this.selected ?? 0) ? 0 : -1}
          .style=${`left: ${x}px; top: ${y}px; ${size}`}
          @click=${() => this.select(index)}
        ></button>`;
      })}
    </div>`;
  }

  private readonly step = (event: KeyboardEvent) => {
    const { columns } = this.arrange(this.drawnWidth);
    const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const next = (this.selected ?? 0) + steps[event.key as keyof typeof steps];
    const button = this.renderRoot.querySelectorAll<HTMLElement>("[role=radio]")[next];
    button?.focus();
    button?.click();
  };

  private select(index: number): void {
    this.selected = index;
    this.dispatchEvent(new CustomEvent("neuron-select", { detail: index }));
  }

  protected override legend(): LegendItem[] {
    return [
      { label: "Left", colour: "left" },
      { label: "Right", colour: "right" },
    ];
  }

  protected override describe(): string {
    return `${this.fields.length} pairs of grey squares, one for each ${this.noun}: the left eye’s, then the right eye’s. Light is positive and dark is negative.`;
  }

  table(): Table {
    const rows = this.fields.flatMap((field, index) => {
      const size = Math.round(Math.sqrt(field.length / 2));
      return Array.from(field, (value, input) => {
        const eye = input < size * size ? "left" : "right";
        return [index + 1, eye, Math.floor(input / size) % size, input % size, value];
      });
    });
    return { columns: [this.noun, "eye", "row", "column", "value"], rows };
  }
}
