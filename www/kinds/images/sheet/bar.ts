import { html, LitElement } from "lit";
import { property, state } from "lit/decorators.js";
import type { Table } from "../../../data/csv.ts";
import { formatFixed } from "../../../data/format.ts";
import type { Bar } from "../../../engine/index.ts";
import { showBar } from "../../../engine/tutorial.ts";
import { segmented } from "../../../ui/controls/index.ts";
import { define } from "../../../ui/define.ts";
import { handle, handleStyles } from "../../../ui/plots/handle.ts";
import { Plot, type Point, type Surface, toPicture } from "../../../ui/plots/index.ts";
import { sequential } from "../../../ui/styles/colours.ts";
import type { ImagesContext } from "../types.ts";
import { partsStyles } from "./layout.ts";
import { alongStripes, drawRamp, fillCells } from "./marks.ts";
import { SheetPlot, type Square } from "./sheet-plot.ts";

const LARGEST_STIMULUS = 300;
const INPUT_LEVELS = [-5, 5] as const;
const DEGREES_A_KEY = 7.5;
/** How far the turning knob lies along the bar, as a share of the picture. */
const KNOB_AT = 0.36;
/** The colours span at least this much, so that a silent sheet looks silent. */
const LEAST_SCALE = 10;
const EYES = { both: [true, true], left: [true, false], right: [false, true] } satisfies Record<
  string,
  Bar["eyes"]
>;
const EYE_CHOICES = [
  { value: "left", label: "Left" },
  { value: "both", label: "Both eyes" },
  { value: "right", label: "Right" },
] as const;

/** Where the middle of the bar is, in pixels from the middle of the field, and how it is turned. */
interface Pose {
  middle: Point;
  orientation: number;
}

function offsetOf({ middle: [x, y], orientation }: Pose): number {
  const [across, down] = alongStripes(orientation);
  return x * down - y * across;
}

/** The bar as the retina passes it on, with a knob to move it and one to turn it. @element */
@define("bcm-bar-stimulus")
export class BarStimulus extends Plot {
  static override styles = [Plot.styles, handleStyles];

  @property({ attribute: false }) input: number[] = [];
  @property({ attribute: false }) pose: Pose = { middle: [0, 0], orientation: 0 };
  @property({ attribute: false }) onMove?: (pose: Pose) => void;
  @state() private drawnWidth = 0;

  private get fieldSize(): number {
    return Math.round(Math.sqrt(this.input.length));
  }

  protected override heightFor(width: number): number {
    return Math.min(width, LARGEST_STIMULUS);
  }

  protected draw(surface: Surface): void {
    if (surface.isScreen) this.drawnWidth = surface.width;
    const [size, width] = [this.heightFor(surface.width), this.fieldSize];
    const box = [(surface.width - size) / 2, 0, size, size] as const;
    if (width === 0) surface.rectangle(...box, { colour: "wash" });
    else
      surface.picture(toPicture({ width, height: width, values: this.input }, INPUT_LEVELS), box);
  }

  protected override overlay() {
    const { pose, fieldSize, drawnWidth } = this;
    if (fieldSize === 0) return html``;
    const size = this.heightFor(drawnWidth);
    const scale = size / fieldSize;
    const [x, y] = [drawnWidth / 2 + scale * pose.middle[0], size / 2 + scale * pose.middle[1]];
    const [across, down] = alongStripes(pose.orientation);
    const inside = (at: number) => Math.max(-fieldSize / 2, Math.min(fieldSize / 2, at));
    const move = (x: number, y: number) =>
      this.onMove?.({ ...pose, middle: [inside(x), inside(y)] });
    const turn = (degrees: number) =>
      this.onMove?.({ ...pose, orientation: (degrees + 360) % 360 });
    return html`${handle({
      label: `Moves the bar, which is ${formatFixed(offsetOf(pose), 1)} pixels off centre.`,
      mark: "✥",
      colour: "accent",
      at: [x, y],
      onDrag: (event) => {
        const [column, row] = this.locate(event);
        move((column - drawnWidth / 2) / scale, (row - size / 2) / scale);
      },
      onStep: ([across, down]) => move(pose.middle[0] + across, pose.middle[1] + down),
    })}${handle({
      label: `Turns the bar, which is at ${Math.round(pose.orientation % 180)}°.`,
      mark: "↻",
      colour: "accent",
      at: [x - KNOB_AT * size * across, y - KNOB_AT * size * down],
      onDrag: (event) => {
        const [column, row] = this.locate(event);
        turn((Math.atan2(column - x, y - row) * 180) / Math.PI);
      },
      onStep: ([across, down]) => turn(pose.orientation + DEGREES_A_KEY * (across + down)),
    })}`;
  }

  protected override describe(): string {
    return `A bright bar at ${Math.round(this.pose.orientation % 180)}°, after the retina.`;
  }

  table(): Table {
    const size = this.fieldSize;
    const rows = this.input.map((value, at) => [Math.floor(at / size), at % size, value]);
    return { columns: ["row", "column", "input"], rows };
  }
}

/** Each neuron's output. @element */
@define("bcm-activity-map")
export class ActivityMap extends SheetPlot {
  @property({ attribute: false }) activity: number[] = [];

  protected get hasData(): boolean {
    return this.activity.length > 0;
  }

  private get scale(): number {
    return LEAST_SCALE * Math.ceil(Math.max(1, ...this.activity) / LEAST_SCALE);
  }

  protected drawCells(surface: Surface, _: Square[], whole: Square): void {
    const { scale } = this;
    fillCells(
      surface,
      whole,
      sequential,
      this.activity.map((output) => output / scale),
    );
  }

  protected drawKey(surface: Surface, strip: Square): void {
    drawRamp(surface, strip, sequential, ["0", "Output y", String(this.scale)]);
  }

  protected facts(neuron: number) {
    return { output: this.activity[neuron] };
  }

  protected inWords(neuron: number): string {
    return `Its output is ${formatFixed(this.activity[neuron], 1)}`;
  }

  protected override describe(): string {
    const { activity } = this;
    return `${activity.filter((output) => output > 0).length} of ${activity.length} neurons answer the bar, the strongest with ${formatFixed(Math.max(0, ...activity), 1)}.`;
  }
}

/** A bar to move and turn by hand, and the sheet's answer. @element */
@define("bcm-bar-probe")
export class BarProbe extends LitElement {
  static override styles = partsStyles;

  @property({ attribute: false }) context?: ImagesContext;
  @property({ type: Number }) side = 16;
  @state() private pose: Pose = { middle: [0, 0], orientation: 30 };
  @state() private eyes: keyof typeof EYES = "both";

  protected override render() {
    const { pose, eyes } = this;
    const { result, frame, phase = 0 } = this.context ?? {};
    const bar = { orientation: pose.orientation, offset: offsetOf(pose), eyes: EYES[eyes] };
    const response = result && frame && showBar(result.experiment, phase, frame, bar);
    return html`<div class="parts">
      <div class="stack">
        <bcm-bar-stimulus
          heading="A bar to move and turn"
          .input=${response?.input ?? []}
          .pose=${pose}
          .onMove=${(moved: Pose) => (this.pose = moved)}
        ></bcm-bar-stimulus>
        ${segmented({ label: "Shown to", labelAt: "hidden", value: eyes, choices: EYE_CHOICES, onChange: (value) => (this.eyes = value) })}
      </div>
      <bcm-activity-map
        heading="The sheet’s answer"
        .side=${this.side}
        .activity=${response?.activity ?? []}
      ></bcm-activity-map>
    </div>`;
  }
}
