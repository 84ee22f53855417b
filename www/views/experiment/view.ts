import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { notice } from "../../ui/controls/index.ts";
import { settingControl, settingLabel } from "../../forms/setting.ts";
import { kindOf, type Settings } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { messageOf } from "../../engine/index.ts";
import { lookUp } from "../look-up.ts";
import { View } from "../view.ts";
import type { Context, Control, Kind, Panel } from "../../kinds/panel.ts";
import { kinds } from "../../kinds/index.ts";
import { Runner } from "./runner.ts";
import { experimentStyles } from "./styles.ts";
import { phaseSpans, sampleAt } from "../../kinds/timeline.ts";
import { TRANSPORT, transportBar } from "./transport.ts";

const DEFAULT_CONTROLS = ["run", "reset", "new-seed", "pace", "time"];
const ROWS_BELOW = 3;
const WEIGHTS_NOT_SAVED =
  "A saved result holds each weight only at its end. Run it again to see them at this moment.";

/** One run of any kind of experiment: its panels, its controls and its clock. */
@define("bcm-experiment-view")
export class ExperimentView extends View {
  static override styles = [View.styles, experimentStyles];

  @state() private cursor?: number;
  @state() private neuron = 0;
  @state() private chosenPace?: number;

  private readonly runner = new Runner(this, {
    done: (result) => this.finish(result),
    failed: (error) => this.fail(error),
  });
  private panels = new Map<string, Panel>();
  private settings = new Map<string, Control>();
  /** Names in `plots` or `controls` that mean nothing. The rest of the figure still works. */
  private mistakes: string[] = [];

  private get kind(): Kind | undefined {
    const name = kindOf(this.current);
    return Object.hasOwn(kinds, name) ? kinds[name] : undefined;
  }

  offers() {
    const shown = this.controls ?? DEFAULT_CONTROLS;
    const controls = new Map([...Object.entries(this.kind?.controls ?? {}), ...this.settings]);
    const titles = [
      ...Object.entries(TRANSPORT),
      ...[...controls].map(([name, { title }]) => [name, title] as const),
    ];
    return {
      plots: Object.entries(this.kind?.panels ?? {}).map(([name, { title }]) => {
        return { name, title, shown: this.panels.has(name) };
      }),
      controls: titles.map(([name, title]) => ({ name, title, shown: shown.includes(name) })),
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const any = (...names: string[]) => names.some((name) => changed.has(name));
    if (any("pace")) this.chosenPace = undefined;
    if (any("current", "plots", "controls", "engineReady")) this.arrange();
    // Someone who asks for less motion gets the end at once, unless they choose a pace themselves.
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.runner.configure(this.chosenPace ?? (calm ? Infinity : this.pace), this.resting);
    if (any("current", "images", "saved")) {
      this.cursor = undefined;
      const edited = !any("experiment", "images") && !this.still;
      const saved = this.saved && "series" in this.saved ? this.saved : undefined;
      void this.runner.load(this.current, this.images, this.autorun || edited, saved);
    } else if (any("autorun") && this.autorun && !this.runner.finished) this.runner.play();
  }

  private get still(): boolean {
    return this.panels.size > 0 && [...this.panels.values()].every((panel) => panel.still);
  }

  private arrange(): void {
    const { kind } = this;
    const known = this.mistakes;
    this.mistakes = [];
    const resolve = <Entry>(names: string[], find: (kind: Kind, name: string) => Entry) => {
      const entries = new Map<string, Entry>();
      for (const name of names) {
        try {
          if (kind) entries.set(name, find(kind, name));
        } catch (error) {
          this.mistakes.push(messageOf(error));
        }
      }
      return entries;
    };
    const settings = (this.controls ?? []).filter((name) => !Object.hasOwn(TRANSPORT, name));
    this.panels = resolve(this.plots ?? kind?.plots ?? [], ({ panels }, name) =>
      lookUp("plot", panels, name),
    );
    this.settings = resolve(settings, (kind, name) =>
      this.engineReady ? findControl(kind, name, this.current) : placeholder(kind, name),
    );
    for (const mistake of this.mistakes) if (!known.includes(mistake)) this.fail(mistake);
  }

  private get context(): Context {
    const { experiment, result, frames, comparison, playing } = this.runner;
    const sample = sampleAt(result, this.cursor);
    const sameKind = kindOf(result?.experiment ?? this.current) === kindOf(this.current);
    return {
      document: this.current,
      experiment:
        experiment && kindOf(experiment) === kindOf(this.current) ? experiment : undefined,
      edit: (document) => this.edit(document),
      result: sameKind ? result : undefined,
      sample,
      phase: Math.min(result?.series.phase[sample] ?? 0, (experiment?.phases.length ?? 1) - 1),
      frame: sameKind ? frames[sample] : undefined,
      cursor: this.cursor,
      spans: phaseSpans(result?.experiment ?? experiment, result),
      earlier: sameKind ? comparison.runs : [],
      label: comparison.label,
      running: playing,
      resting: this.resting,
      images: this.images,
      plots: [...this.panels.keys()],
      neuron: this.neuron,
      selectNeuron: (index) => (this.neuron = index),
    };
  }

  protected override render() {
    const { kind, context, runner } = this;
    const settings = [...this.settings.values()];
    const side = settings.reduce((sum, { rows = 1 }) => sum + rows, 0) > ROWS_BELOW;
    if (runner.refused && !runner.experiment) {
      return [notice(runner.error, "error"), renderSettings(settings, context)];
    }
    return html`<div class="layout ${side ? "side" : ""}">
      ${side ? renderSettings(settings, context) : nothing}
      <div class="stage">
        ${kind && !this.still ? this.renderTransport(kind, context) : nothing}
        ${[runner.error, ...this.mistakes].map((message) => notice(message, "error"))}
        ${notice(context.result?.runaway?.message, "warning")}
        ${notice(this.saved && runner.finished && !context.frame && WEIGHTS_NOT_SAVED)}
        ${this.still ? nothing : kind?.headline?.(context)}
        <div class="panels">
          ${[...this.panels].map(
            ([name, panel]) =>
              html`<div
                class="panel"
                data-plot=${name}
                .style=${`flex: ${panel.width} 1 ${panel.width}px`}
              >
                ${panel.render(context)}
              </div>`,
          )}
        </div>

        <span class="visually-hidden" role="status"
          >${runner.finished ? "The run has ended." : ""}</span
        >
      </div>
      ${side ? nothing : renderSettings(settings, context)}
    </div>`;
  }

  private renderTransport(kind: Kind, context: Context) {
    const shown = this.controls ?? DEFAULT_CONTROLS;
    return transportBar({
      // Without autorun, the button is the only way to get a result.
      shown: this.autorun ? shown : [...shown, "run"],
      runner: this.runner,
      kind,
      context,
      pace: this.chosenPace ?? this.pace,
      setPace: (pace) => (this.chosenPace = pace),
      replay: (time) => (this.cursor = time),
    });
  }
}

/** A named control, or one for a setting's path; paths joined by "+" move together. */
function findControl(kind: Kind, name: string, document: Settings): Control {
  const named = Object.hasOwn(kind.controls, name) && kind.controls[name];
  if (named) return named;
  const paths = name.split("+");
  try {
    const title = settingLabel({ document }, paths);
    return { title, render: (context) => settingControl(context, { paths }) };
  } catch (cause) {
    const names = [...Object.keys(TRANSPORT), ...Object.keys(kind.controls)].join(", ");
    const advice = `Use a setting’s path, such as phases[0].left.noise, or one of: ${names}.`;
    throw new Error(`There is no control called “${name}”. ${advice}`, { cause });
  }
}

/** Holds a control's place until the schema that describes it has loaded. */
function placeholder(kind: Kind, name: string): Control {
  return { title: name, rows: kind.controls[name]?.rows, render: () => nothing };
}

function renderSettings(controls: Control[], context: Context) {
  if (controls.length === 0) return nothing;
  return html`<div class="settings">${controls.map((control) => control.render(context))}</div>`;
}
