import { css, html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { button, notice, segmented, toggle } from "../../ui/controls/index.ts";
import { readSetting, type Settings, withSetting } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import type { SweepResult } from "../../engine/index.ts";
import type { Variant } from "../../presets/cards/card.ts";
import { bandDocument } from "../../presets/cards/treatments.ts";
import { Mistakes } from "../sweep/mistakes.ts";
import {
  downloads,
  failures,
  progressLine,
  roughly,
  runButton,
  runCount,
} from "../sweep/status.ts";
import { sweepStyles } from "../sweep/styles.ts";
import "../sweep/view.ts";
import { type Offer, View } from "../view.ts";
import { effortOf } from "./effort.ts";
import { type Figure, hasTwoNeurons, identify, withDrawOf } from "./identify.ts";
import { band, cardPlot, COURSES, howToRead, plotTitle } from "./plots.ts";
import { CardSweeps } from "./sweeps.ts";

const CONTROLS = {
  run: "Run and cancel",
  download: "Save the numbers",
  grid: "Quick or full grid",
  neuron: "As published, or the same neuron for all",
  repeats: "Repeats",
  "new-seed": "New seed",
  published: "Show published values",
};

const NEURONS = {
  "as-published":
    "The manuscript ran this treatment with another neuron than its others, and does not say so: output floor −1, threshold memory 100 s, no orthogonalisation. The deficit and the bands use the usual neuron.",
  same: "This treatment now uses the same neuron as the deficit and the bands, so only the treatment differs. The published values were made with another: output floor −1, threshold memory 100 s, no orthogonalisation.",
};

/** One result of the manuscript, beside the values that it published. */
@define("bcm-figure-view")
export class FigureView extends View {
  static override styles = [
    View.styles,
    sweepStyles,
    css`
      .options {
        padding-top: 10px;
        border-top: 1px solid var(--rule);
      }
    `,
  ];

  @state() private showsPublished = true;
  /** What the visitor starts goes on while they look elsewhere. */
  @state() private byHand = false;

  private figure?: Figure;
  private full?: { runs: number; seconds: number };
  private readonly mistakes = new Mistakes((message) => this.fail(message));
  private readonly sweeps = new CardSweeps(this, {
    done: (result) => {
      this.estimate();
      this.finish(result);
    },
    failed: (error) => this.fail(error),
  });

  offers(): { plots: Offer[]; controls: Offer[] } {
    return {
      plots: this.plotsOnOffer.map((name) => {
        return { name, title: plotTitle(name), shown: this.plotsOnShow.includes(name) };
      }),
      controls: Object.entries(CONTROLS)
        .filter(([name]) => this.applies(name))
        .map(([name, title]) => ({ name, title, shown: this.shows(name) })),
    };
  }

  private get plotsOnOffer(): string[] {
    const { plots = [], settings = [] } = this.figure?.card ?? {};
    return [...new Set([...plots, "odi", "binocular", ...(settings.length === 1 ? COURSES : [])])];
  }

  private get plotsOnShow(): string[] {
    const chosen = this.plots?.filter((name) => this.plotsOnOffer.includes(name)) ?? [];
    return chosen.length > 0 ? chosen : (this.figure?.card.plots ?? []);
  }

  private applies(control: string): boolean {
    const { figure } = this;
    if (control === "neuron") return figure !== undefined && hasTwoNeurons(figure);
    return control !== "published" || figure?.card.published !== undefined;
  }

  private shows(control: string): boolean {
    // Without autorun, the button is the only way to get a result.
    if (control === "run" && !this.autorun) return true;
    return this.applies(control) && (this.controls?.includes(control) ?? true);
  }

  /** The card's own sweep, then one for each band. */
  private documents({ card, variant }: Figure): Settings[] {
    const { treatments = [], deficit = "refractive" } = card.bands ?? {};
    const bands = treatments.map((treatment) => bandDocument(treatment, deficit, variant));
    return [card.document(variant), ...bands].map((each) => withDrawOf(this.current, each));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { sweeps } = this;
    const any = (...names: string[]) => names.some((name) => changed.has(name));
    if (any("experiment", "images")) this.byHand = false;
    if (any("current", "images")) {
      this.figure = identify(this.current);
      sweeps.load(this.figure ? this.documents(this.figure) : [], this.images);
    }
    sweeps.hold(this.resting && !this.byHand);
    if (any("current", "images", "autorun") && (this.autorun || this.byHand)) sweeps.start();
    if (any("current", "engineReady", "resting")) this.estimate();
  }

  private estimate(): void {
    const { figure } = this;
    if (!figure || !this.engineReady || this.resting) return;
    try {
      const variant: Variant = { ...figure.variant, grid: "full" };
      this.full = effortOf(this.documents({ ...figure, variant }));
    } catch {
      // The sweep itself reports a seed or a count of repeats that is refused.
      this.full = undefined;
    }
    this.requestUpdate();
  }

  private rerun(document: Settings): void {
    this.byHand = true;
    this.edit(document);
  }

  protected override render() {
    const { figure, sweeps } = this;
    if (!figure) return this.renderPlainSweep();
    const [own] = sweeps.runners;
    const start = () => {
      this.byHand = true;
      sweeps.start();
    };
    const errors = [
      own?.error,
      ...this.mistakes.among("control", this.controls, Object.keys(CONTROLS)),
      ...this.mistakes.among("plot", this.plots, this.plotsOnOffer),
    ];
    return html`<div class="sweep">
      ${errors.map((error) => notice(error, "error"))}
      ${own?.result ? this.renderResult(figure, own.result) : nothing} ${this.renderChoices(figure)}
      <div class="row">
        ${this.shows("run") ? runButton(sweeps, { start, cancel: () => sweeps.cancel() }) : nothing}
        ${progressLine(sweeps)}
        ${own && this.shows("download") ? downloads(own, figure.card.title) : nothing}
      </div>
    </div>`;
  }

  private renderPlainSweep() {
    return html`<bcm-sweep-view
      .experiment=${this.current}
      .images=${this.images}
      .autorun=${this.autorun}
      .resting=${this.resting}
      @bcm-done=${({ detail }: CustomEvent) => (this.result = detail as unknown)}
    ></bcm-sweep-view>`;
  }

  private renderResult({ card }: Figure, result: SweepResult) {
    const plots = this.plotsOnShow;
    const bands = (card.bands?.treatments ?? []).flatMap((treatment, index) =>
      band(treatment, this.sweeps.runners[index + 1]?.result),
    );
    const height = [340, 280][plots.length - 1] ?? 220;
    const drawing = { card, result, bands, published: this.showsPublished, height };
    return html`<div class="plots">${plots.map((plot) => cardPlot(drawing, plot))}</div>
      <p class="hint">${howToRead(drawing, plots)}</p>
      ${failures(result)}`;
  }

  private renderChoices({ card, variant }: Figure) {
    const { current, full } = this;
    const vary = (change: Partial<Variant>) =>
      this.rerun(withDrawOf(current, card.document({ ...variant, ...change })));
    const effort = full ? ` (${runCount(full.runs)}, about ${roughly(full.seconds)})` : "";
    const fullName = card.manuscriptGrid === false ? "Finer grid" : "Manuscript’s grid";
    const controls = {
      grid: segmented<Variant["grid"]>({
        label: "Grid",
        labelAt: "hidden",
        value: variant.grid,
        choices: [
          { value: "quick", label: "Quick" },
          { value: "full", label: fullName + effort },
        ],
        onChange: (grid) => vary({ grid }),
      }),
      neuron: segmented<Variant["neuron"]>({
        label: "Neuron",
        labelAt: "hidden",
        value: variant.neuron,
        choices: [
          { value: "as-published", label: "As published" },
          { value: "same", label: "Same neuron for all" },
        ],
        onChange: (neuron) => vary({ neuron }),
      }),
      repeats: segmented({
        label: "Repeats",
        labelAt: "beside",
        value: readSetting(current, "sweep.repeats") ?? 1,
        choices: [1, 3, 5].map((value) => ({ value, label: String(value) })),
        onChange: (repeats) => this.rerun(withSetting(current, "sweep.repeats", repeats)),
      }),
      "new-seed": button({
        label: "New seed",
        icon: "dice",
        kind: "quiet",
        onClick: () => this.rerun({ ...current, seed: Math.ceil(Math.random() * 99_999) }),
      }),
      published: toggle({
        label: "Published",
        description: "Values read by eye from the manuscript’s figures",
        value: this.showsPublished,
        onChange: (value) => (this.showsPublished = value),
      }),
    };
    const shown = Object.entries(controls).filter(([name]) => this.shows(name));
    return html`<div class="row options" ?hidden=${shown.length === 0}>
        ${shown.map(([, control]) => control)}
      </div>
      ${this.applies("neuron") ? html`<p class="hint">${NEURONS[variant.neuron]}</p>` : nothing}`;
  }
}
