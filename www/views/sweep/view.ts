import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { icon, notice, segmented, select } from "../../ui/controls/index.ts";
import type { Settings } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { labLink } from "../links.ts";
import { type GridPoint, pointDocument, type SweepResult } from "../../engine/index.ts";
import { type Offer, View } from "../view.ts";
import { cellOf, hasFailed, type Reading, settingAxes, sweepHeatMap } from "./charts.ts";
import { sweepLines, valueText } from "./charts.ts";
import "./editor.ts";
import { defaultMeasure, measureAxis, measureNames } from "./measures.ts";
import { Mistakes } from "./mistakes.ts";
import { SweepRunner } from "./runner.ts";
import { downloads, failures, progressLine, runButton } from "./status.ts";
import { sweepStyles } from "./styles.ts";

const CONTROLS = {
  run: "Run and cancel",
  download: "Save the numbers",
  phase: "Phase",
  measure: "Measure",
  display: "Lines or map",
  point: "Open a point in the Lab",
  sweep: "What to sweep",
};
const DEFAULT_CONTROLS = Object.keys(CONTROLS).filter((name) => name !== "sweep");

/** With more lines than this, a map is easier to read. */
const MOST_LINES = 6;
const HEIGHT = 320;

/** Lines along the axis with this position, or a map of both. */
type Display = 0 | 1 | "map";

function defaultDisplay({ axes: [first, second] }: SweepResult): Display {
  if (!first || !second) return 0;
  if (Math.min(first.values.length, second.values.length) > MOST_LINES) return "map";
  return second.values.length > first.values.length ? 1 : 0;
}

/** Any document with a `sweep`: a measure at the end of a phase, across the grid. */
@define("bcm-sweep-view")
export class SweepView extends View {
  static override styles = [View.styles, sweepStyles];

  @state() private phase?: number;
  @state() private measure?: string;
  @state() private display?: Display;
  /** The position on each axis of the point to open in the Lab. */
  @state() private point: number[] = [];
  /** What the visitor starts goes on while they look elsewhere. */
  @state() private byHand = false;

  private readonly mistakes = new Mistakes((message) => this.fail(message));
  private readonly runner = new SweepRunner(this, {
    done: (result) => this.finish(result),
    failed: (error) => this.fail(error),
  });

  offers(): { plots: Offer[]; controls: Offer[] } {
    const { result } = this.runner;
    const drawn = result ? this.readings(result).map(({ measure }) => measure) : [];
    return {
      plots: (result ? measureNames(result) : []).map((name) => {
        return { name, title: measureAxis(name).label, shown: drawn.includes(name) };
      }),
      controls: Object.entries(CONTROLS).map(([name, title]) => {
        return { name, title, shown: this.shows(name) };
      }),
    };
  }

  private shows(control: string): boolean {
    // Without autorun, the button is the only way to get a result.
    if (control === "run" && (!this.autorun || !this.runner.wanted)) return true;
    return (this.controls ?? DEFAULT_CONTROLS).includes(control);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { runner } = this;
    if (changed.has("plots")) this.measure = undefined;
    if (["current", "images", "saved"].some((name) => changed.has(name))) {
      this.byHand = false;
      const saved = this.saved && "points" in this.saved ? this.saved : undefined;
      void runner.load({ document: this.current, images: this.images, saved });
      if (this.autorun) runner.start();
      else runner.cancel();
    } else if (changed.has("autorun") && this.autorun) runner.start();
    runner.hold(this.resting && !this.byHand);
  }

  /** What to plot: the visitor's choices where they still apply to this document. */
  private readings(result: SweepResult): Reading[] {
    const phase = Math.min(this.phase ?? Infinity, result.experiment.phases.length - 1);
    const offered = measureNames(result);
    const asked = this.measure ? [this.measure] : (this.plots ?? []);
    const measures = asked.filter((name) => offered.includes(name));
    if (measures.length === 0) measures.push(defaultMeasure(result, phase) ?? "result");
    return measures.map((measure) => ({ phase, measure }));
  }

  private displayOf(result: SweepResult): Display {
    return (result.axes.length > 1 ? this.display : 0) ?? defaultDisplay(result);
  }

  private chosenPoint({ points }: SweepResult): GridPoint | undefined {
    const isChosen = ({ indices }: GridPoint) =>
      indices.every((index, axis) => index === (this.point[axis] ?? 0));
    return points.find(isChosen) ?? points[0];
  }

  protected override render() {
    const { runner } = this;
    const { result } = runner;
    const start = () => {
      this.byHand = true;
      runner.start();
    };
    const editing = { document: this.current, edit: (changed: Settings) => this.edit(changed) };
    const measures = result ? measureNames(result) : [];
    const errors = [
      runner.error,
      ...this.mistakes.among("control", this.controls, Object.keys(CONTROLS)),
      ...(measures.length > 0 ? this.mistakes.among("plot", this.plots, measures) : []),
    ];
    return html`<div class="sweep">
      ${this.shows("sweep") ? html`<bcm-sweep-editor .editing=${editing}></bcm-sweep-editor>` : nothing}
      <div class="row">
        ${this.shows("run") ? runButton(runner, { start, cancel: () => runner.cancel() }) : nothing}
        ${progressLine(runner)} ${this.shows("download") ? downloads(runner, "sweep") : nothing}
      </div>
      ${errors.map((error) => notice(error, "error"))}
      ${result ? this.renderResult(result) : nothing}
    </div>`;
  }

  private renderResult(result: SweepResult) {
    const readings = this.readings(result);
    const repeats = result.experiment.sweep?.repeats ?? 1;
    const over = repeats > 1 ? `${repeats} independent repeats` : "the neurons of one run";
    return html`${this.renderChoices(result, readings[0])}
      <div class="plots">${readings.map((reading) => this.renderPlot(result, reading))}</div>
      <p class="hint">
        Means${this.displayOf(result) === "map" ? "" : " with 95% intervals"} over ${over}.
      </p>
      ${failures(result)} ${this.shows("point") ? this.renderPoint(result) : nothing}`;
  }

  private renderChoices(result: SweepResult, reading?: Reading) {
    const { phases } = result.experiment;
    const axes = settingAxes(result);
    const controls = {
      measure: select({
        label: "Measure",
        labelAt: "beside",
        value: reading?.measure,
        choices: measureNames(result).map((value) => ({ value, label: measureAxis(value).label })),
        onChange: (measure) => (this.measure = measure),
      }),
      phase:
        phases.length > 1 &&
        select({
          label: "Phase",
          labelAt: "beside",
          value: reading?.phase,
          choices: phases.map(({ name }, value) => ({ value, label: name })),
          onChange: (phase) => (this.phase = phase),
        }),
      display:
        axes.length > 1 &&
        segmented<Display>({
          label: "Display",
          labelAt: "hidden",
          value: this.displayOf(result),
          choices: [
            { value: 0, label: "Lines", description: `Along ${axes[0]?.label}` },
            { value: 1, label: "Lines, swapped", description: `Along ${axes[1]?.label}` },
            { value: "map", label: "Heat map" },
          ],
          onChange: (display) => (this.display = display),
        }),
    };
    const shown = Object.entries(controls).filter(([name, made]) => made && this.shows(name));
    return shown.length > 0
      ? html`<div class="row">${shown.map(([, control]) => control)}</div>`
      : nothing;
  }

  private renderPlot(result: SweepResult, reading: Reading) {
    const y = measureAxis(reading.measure, result.experiment.kind);
    const { phases } = result.experiment;
    const heading = phases.length > 1 ? `${y.label}: ${phases[reading.phase]?.name}` : y.label;
    const along = this.displayOf(result);
    if (along === "map") {
      const chosen = this.shows("point") && this.point.length > 0 && this.chosenPoint(result);
      return sweepHeatMap(result, reading, {
        heading,
        height: HEIGHT,
        regions: chosen ? [{ label: "Chosen point", cells: [cellOf(chosen)], style: "dot" }] : [],
        onSelect: ({ indices }) => (this.point = indices),
      });
    }
    const axes = settingAxes(result);
    const family = axes[1 - along];
    const series = sweepLines(result, reading, along, (value) => valueText(family, value));
    const failed = result.points.filter(hasFailed).map(({ values }) => values[along] ?? NaN);
    if (failed.length > 0) {
      const marks = { x: failed, y: failed.map(() => 0) };
      series.push({ label: "Failed (marked at 0)", ...marks, style: "rings", colour: "bad" });
    }
    return html`<bcm-line-plot
      .heading=${family ? `${heading}. Colour: ${family.label}` : heading}
      .height=${HEIGHT}
      .x=${axes[along]}
      .y=${y}
      .series=${series}
      .references=${y.signed ? [{ y: 0 }] : []}
    ></bcm-line-plot>`;
  }

  private renderPoint(result: SweepResult) {
    const point = this.chosenPoint(result);
    if (!point) return nothing;
    const document = JSON.parse(pointDocument(result.document, point.values)) as Settings;
    return html`<div class="row">
      ${settingAxes(result).map((axis, position) =>
        select({
          label: axis.label,
          labelAt: "beside",
          value: point.indices[position] ?? 0,
          choices: axis.values.map((at, value) => ({ value, label: valueText(axis, at) })),
          onChange: (index) => (this.point = point.indices.with(position, index)),
        }),
      )}
      <a class="button" href=${labLink(document)}>${icon("open")}Open this point in the Lab</a>
    </div>`;
  }
}
