import { css, html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Table } from "../../../data/csv.ts";
import { arrowStep, handleStyles } from "../../../ui/plots/handle.ts";
import { Plot, type Point, type Readout, type Surface } from "../../../ui/plots/index.ts";

const LARGEST = 380;
/** The strip under the map that explains its colours. */
const KEY_HEIGHT = 36;

/** A square of the canvas. */
export interface Square {
  x: number;
  y: number;
  size: number;
}

export const centreOf = ({ x, y, size }: Square): Point => [x + size / 2, y + size / 2];

/** A picture with a cell for each neuron of a sheet. With `onSelect`, one can be chosen. */
export abstract class SheetPlot extends Plot {
  static override styles = [
    Plot.styles,
    handleStyles,
    css`
      .chooser {
        position: absolute;
        padding: 0;
        border: 0;
        background: none;
        cursor: crosshair;
      }
    `,
  ];

  @property({ type: Number }) side = 16;
  @property({ attribute: false }) selected = 0;
  @property({ attribute: false }) onSelect?: (neuron: number) => void;
  @state() protected drawnWidth = 0;

  /** False until the run has given something to draw. */
  protected abstract get hasData(): boolean;

  protected abstract drawCells(surface: Surface, cells: Square[], whole: Square): void;

  /** Draws the key, in the strip below the map. */
  protected abstract drawKey(surface: Surface, strip: Square): void;

  /** What is known of one neuron, by the table's columns. */
  protected abstract facts(neuron: number): Record<string, number | undefined>;

  protected abstract inWords(neuron: number): string;

  protected whole(width = this.drawnWidth): Square {
    const size = Math.min(width, LARGEST);
    return { x: Math.floor((width - size) / 2), y: 0, size };
  }

  protected cells(whole = this.whole()): Square[] {
    const { side } = this;
    const size = whole.size / side;
    return Array.from({ length: side * side }, (_, neuron) => {
      return { x: whole.x + (neuron % side) * size, y: Math.floor(neuron / side) * size, size };
    });
  }

  /** The column and row nearest to a point of the canvas. */
  protected placeAt([x, y]: Point): Point {
    const whole = this.whole();
    return this.within([((x - whole.x) / whole.size) * this.side, (y / whole.size) * this.side]);
  }

  protected within([column, row]: Point): Point {
    const clamp = (at: number) => Math.max(0, Math.min(this.side - 1, Math.floor(at)));
    return [clamp(column), clamp(row)];
  }

  protected neuronAt([column, row]: Point): number {
    return row * this.side + column;
  }

  protected override heightFor(width: number): number {
    return this.whole(width).size + KEY_HEIGHT;
  }

  protected draw(surface: Surface): void {
    if (surface.isScreen) this.drawnWidth = surface.width;
    const whole = this.whole(surface.width);
    const cells = this.cells(whole);
    if (this.hasData) this.drawCells(surface, cells, whole);
    else surface.rectangle(whole.x, 0, whole.size, whole.size, { colour: "wash" });
    this.drawKey(surface, { ...whole, y: whole.size + 6 });
    const chosen = this.onSelect && this.hasData && cells[this.selected];
    if (!chosen) return;
    for (const pen of [
      { colour: "#000", width: 4 },
      { colour: "#fff", width: 2 },
    ]) {
      surface.outline(chosen.x, chosen.y, chosen.size, chosen.size, pen);
    }
  }

  protected override readout(point: Point): Readout | undefined {
    const { x, size } = this.whole();
    if (!this.hasData || point[0] < x || point[0] > x + size || point[1] > size) return undefined;
    const neuron = this.neuronAt(this.placeAt(point));
    return { title: `Neuron ${neuron + 1}`, lines: [this.inWords(neuron)] };
  }

  protected override overlay(): TemplateResult {
    const { onSelect, selected, side } = this;
    if (!onSelect || !this.hasData) return html`${nothing}`;
    const { x, size } = this.whole();
    // A click made by the keyboard (`detail` 0) has no coordinates, so it selects nothing.
    const click = (event: MouseEvent) =>
      event.detail > 0 && onSelect(this.neuronAt(this.placeAt(this.locate(event))));
    const step = (event: KeyboardEvent) => {
      const [across, down] = arrowStep(event) ?? [0, 0];
      onSelect(this.neuronAt(this.within([(selected % side) + across, selected / side + down])));
    };
    return html`<button
      type="button"
      class="chooser"
      aria-label="Neuron to inspect: ${selected + 1}. ${this.inWords(selected)}. The arrow keys choose another."
      .style=${`left: ${x}px; top: 0; width: ${size}px; height: ${size}px`}
      @click=${click}
      @keydown=${step}
    ></button>`;
  }

  table(): Table {
    const { side } = this;
    const rows = Array.from({ length: this.hasData ? side * side : 0 }, (_, neuron) => {
      const place = [neuron + 1, Math.floor(neuron / side) + 1, (neuron % side) + 1];
      return [...place, ...Object.values(this.facts(neuron))];
    });
    return { columns: ["neuron", "row", "column", ...Object.keys(this.facts(0))], rows };
  }
}
