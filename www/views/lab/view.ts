import { html, nothing, type PropertyValues } from "lit";
import { query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { button, notice, segmented } from "../../ui/controls/index.ts";
import type { Editing } from "../../forms/setting.ts";
import { asDocument, kindOf, phasesOf, type Settings, withSetting } from "../../data/settings.ts";
import { define } from "../../ui/define.ts";
import { checkNow, describeSetting } from "../../engine/index.ts";
import { defaultView, views } from "../index.ts";
import { kinds } from "../../kinds/index.ts";
import { ExperimentView } from "../experiment/view.ts";
import "../sweep/editor.ts";
import { View } from "../view.ts";
import { form } from "../../forms/group.ts";
import { History } from "./history.ts";
import { JsonEditor } from "./json-editor.ts";
import { followSharedModel } from "./phases.ts";
import { presetPicker } from "./preset-picker.ts";
import { labStyles } from "./styles.ts";
import { timeline } from "./timeline.ts";

type Sheet = "Phase" | "Model" | "Sweep" | "JSON";

/** Top-level settings that have a place of their own, or are not for editing. */
const ELSEWHERE = ["format", "kind", "phases", "start", "sweep"];

/** An editor for any experiment, beside the view that runs it. */
@define("bcm-lab-view")
export class LabView extends View {
  static override styles = [View.styles, labStyles];

  @state() private sheet: Sheet = "Phase";
  @state() private phase = 0;
  @query("bcm-json-editor") private json?: JsonEditor;

  private readonly history = new History();
  /** The latest version that passed its check. Without one, only the JSON can be edited. */
  private checked?: Settings;
  private output?: View;

  offers() {
    return this.output?.offers() ?? { plots: [], controls: [] };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("experiment") && this.hasUpdated) this.history.record(this.current);
    super.willUpdate(changed);
    if (changed.has("experiment")) this.checked = undefined;
    if (this.engineReady && (changed.has("current") || changed.has("engineReady"))) this.check();

    const Output = views[defaultView(this.current)] ?? ExperimentView;
    if (this.output?.constructor !== Output) this.output = new Output();
    const { current, controls, images, pace, resting, saved } = this;
    // A sweep can take minutes, so in an editor it always waits for a click.
    const autorun = this.autorun && !current.sweep;
    const plots = this.plots ?? (current.sweep ? undefined : kinds[kindOf(current)]?.labPlots);
    Object.assign(this.output, {
      experiment: current,
      plots,
      controls,
      images,
      pace,
      autorun,
      resting,
      saved,
    });
  }

  /** The output reports a refusal; here it only matters whether the controls still fit. */
  private check(): void {
    const { current, checked = {} } = this;
    try {
      this.checked = { ...checkNow(asDocument(current)) };
    } catch {
      const fits = kindOf(checked) === kindOf(current) && phasesOf(current).length > 0;
      if (!fits) this.checked = undefined;
    }
  }

  private readonly change = (document: Settings) => {
    this.history.record(this.current);
    this.edit(document);
  };

  private readonly adoptChange = (event: CustomEvent<Settings>) => {
    event.stopPropagation();
    this.change(event.detail);
  };

  /** Leaves the JSON only once what was typed there has been taken. */
  private async turnTo(sheet: Sheet): Promise<void> {
    if (!(this.json instanceof JsonEditor) || (await this.json.settle())) this.sheet = sheet;
  }

  protected override render() {
    const { current, checked, history, change } = this;
    const editing: Editing = { document: current, experiment: checked, edit: change };
    const phase = Math.max(0, Math.min(this.phase, phasesOf(current).length - 1));
    const select = (index: number) => {
      this.phase = index;
      if (this.sheet !== "JSON") this.sheet = "Phase";
    };
    const undo = () => this.edit(history.undo(current));
    const redo = () => this.edit(history.redo(current));
    const sheets = this.sheets();
    const sheet = sheets.includes(this.sheet) ? this.sheet : (sheets[0] ?? "JSON");
    return html`<div class="lab">
      <div class="row">
        ${presetPicker(current, change)}
        ${button({ label: "Undo", icon: "undo", iconOnly: true, kind: "quiet", disabled: !history.canUndo, onClick: undo })}
        ${button({ label: "Redo", icon: "redo", iconOnly: true, kind: "quiet", disabled: !history.canRedo, onClick: redo })}
      </div>
      ${checked ? timeline(editing, phase, select) : nothing}
      <div class="work ${this.engineReady ? sheet.toLowerCase() : ""}">
        <div class="editor">
          ${segmented({
            label: "What to edit",
            labelAt: "hidden",
            value: sheet,
            choices: sheets.map((value) => ({ value, label: value })),
            onChange: (value) => void this.turnTo(value),
          })}
          ${this.engineReady ? keyed(sheet, html`<div class="sheet">${renderSheet(sheet, editing, phase)}</div>`) : nothing}
        </div>
        <div
          @bcm-change=${this.adoptChange}
          @bcm-done=${(event: CustomEvent<unknown>) => (this.result = event.detail)}
        >
          ${this.output}
        </div>
      </div>
    </div>`;
  }

  private sheets(): Sheet[] {
    if (!this.checked) return this.engineReady ? ["JSON"] : ["Phase", "Model", "Sweep", "JSON"];
    return describeSetting(asDocument(this.checked), "").keys.includes("sweep")
      ? ["Phase", "Model", "Sweep", "JSON"]
      : ["Phase", "Model", "JSON"];
  }
}

function renderSheet(sheet: Sheet, editing: Editing, phase: number) {
  switch (sheet) {
    case "Phase":
      return form(editing, `phases[${phase}]`);
    case "Model": {
      const edit = (next: Settings) => editing.edit(followSharedModel(editing.document, next));
      return [savedStart(editing), form({ ...editing, edit }, "", ELSEWHERE)];
    }
    case "Sweep":
      return html`<p class="hint">
          Runs the experiment once for each value of one or two settings.
        </p>
        <bcm-sweep-editor .editing=${editing}></bcm-sweep-editor>`;
    case "JSON":
      return html`<bcm-json-editor .editing=${editing}></bcm-json-editor>`;
  }
}

function savedStart({ document, edit }: Editing) {
  if (!document.start) return nothing;
  const onClick = () => edit(withSetting(document, "start", undefined));
  return [
    notice("This experiment starts from given weights."),
    button({ label: "Start afresh instead", onClick }),
  ];
}
