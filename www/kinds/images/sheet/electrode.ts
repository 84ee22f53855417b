import { html, LitElement } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../../ui/define.ts";
import { handle } from "../../../ui/plots/handle.ts";
import type { Point, Surface } from "../../../ui/plots/index.ts";
import type { ImagesContext } from "../types.ts";
import { partsStyles } from "./layout.ts";
import { OrientationMap } from "./maps.ts";
import { MARK } from "./marks.ts";
import { centreOf, type Square } from "./sheet-plot.ts";

/** Its two ends, each a column and a row. */
type Track = readonly [Point, Point];

const ENDS = ["A", "B"];
const PLOT_HEIGHT = 150;

/** The neurons that a straight track passes, and how far along it each lies. */
function neuronsOn([[x, y], [toX, toY]]: Track, side: number) {
  const steps = Math.max(Math.abs(toX - x), Math.abs(toY - y));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = steps && step / steps;
    const neuron = Math.round(y + share * (toY - y)) * side + Math.round(x + share * (toX - x));
    return { neuron, distance: share * Math.hypot(toX - x, toY - y) };
  });
}

/** The orientation map, with a track whose ends can be moved. @element */
@define("bcm-track-map")
export class TrackMap extends OrientationMap {
  @property({ attribute: false }) track: Track = [
    [0, 0],
    [0, 0],
  ];
  @property({ attribute: false }) onMove?: (track: Track) => void;

  private endsIn(cells: Square[]): Point[] {
    return this.track.flatMap((end) => cells[this.neuronAt(end)] ?? []).map(centreOf);
  }

  protected override drawCells(surface: Surface, cells: Square[], whole: Square): void {
    super.drawCells(surface, cells, whole);
    surface.line(this.endsIn(cells), { colour: "#fff", width: 6 });
    surface.line(this.endsIn(cells), { colour: MARK, width: 2.5 });
    // On the page the handles lie over these, but a saved picture has no handles.
    this.endsIn(cells).forEach(([x, y], index) => {
      surface.dot(x, y, 8, { colour: MARK });
      surface.text(ENDS[index] ?? "", x, y, { colour: "#fff", align: "center", weight: 700 });
    });
  }

  protected override overlay() {
    const { track } = this;
    const handles = this.endsIn(this.hasData ? this.cells() : []).map((at, index) => {
      const [column, row] = track[index] ?? [0, 0];
      const move = (to: Point) => this.onMove?.(index === 0 ? [to, track[1]] : [track[0], to]);
      const mark = ENDS[index] ?? "";
      return handle({
        label: `End ${mark} of the track, at row ${row + 1}, column ${column + 1}.`,
        mark,
        colour: "ink",
        at,
        onDrag: (event) => move(this.placeAt(this.locate(event))),
        onStep: ([across, down]) => move(this.within([column + across, row + down])),
      });
    });
    return html`${handles}`;
  }
}

/** What an electrode would record on its way across the sheet. @element */
@define("bcm-electrode")
export class Electrode extends LitElement {
  static override styles = partsStyles;

  @property({ attribute: false }) context?: ImagesContext;
  @property({ type: Number }) side = 16;
  @state() private moved?: Track;

  private get track(): Track {
    const { moved, side } = this;
    const isInside = moved?.flat().every((at) => at < side);
    return moved && isInside
      ? moved
      : [
          [1, Math.floor(0.75 * side)],
          [side - 2, Math.floor(0.25 * side)],
        ];
  }

  protected override render() {
    const { track, side } = this;
    const { result, sample = 0 } = this.context ?? {};
    const [orientations, odis] = [
      result?.series.preferred_orientation[sample],
      result?.series.odi[sample],
    ];
    const passed = neuronsOn(track, side);
    const along = (values: number[] = []) => ({
      colour: "ink",
      x: passed.map(({ distance }) => distance),
      y: passed.map(({ neuron }) => values[neuron]),
    });
    const x = { label: "From A towards B", unit: "neurons", min: 0 };
    return html`<div class="parts">
      <bcm-track-map
        heading="An electrode’s track"
        .side=${side}
        .orientations=${orientations ?? []}
        .smoothness=${result?.series.map_smoothness?.[sample]}
        .track=${track}
        .onMove=${(moved: Track) => (this.moved = moved)}
      ></bcm-track-map>
      <div class="stack">
        <bcm-line-plot
          heading="Orientation along it"
          .height=${PLOT_HEIGHT}
          .x=${x}
          .y=${{ label: "Degrees", min: 0, max: 180, ticks: [0, 90, 180] }}
          .series=${[{ ...along(orientations), label: "Preferred orientation", style: "points" }]}
        ></bcm-line-plot>
        <bcm-line-plot
          heading="Dominance along it"
          .height=${PLOT_HEIGHT}
          .x=${x}
          .y=${{ label: "ODI", min: -1, max: 1, ticks: [-1, 0, 1] }}
          .references=${[{ y: 0 }]}
          .series=${[{ ...along(odis), label: "ODI (−1 left, +1 right)", style: "line-and-points" }]}
        ></bcm-line-plot>
      </div>
    </div>`;
  }
}
