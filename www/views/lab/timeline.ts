import { html } from "lit";
import { button, type Icon } from "../../ui/controls/index.ts";
import type { Editing } from "../../forms/setting.ts";
import { formatNumber } from "../../data/format.ts";
import { asDocument, flatten, kindOf, phasesOf, type Settings } from "../../data/settings.ts";
import { describeSetting } from "../../engine/index.ts";
import { kinds } from "../../kinds/index.ts";
import { addPhase, duplicatePhase, movePhase, removePhase } from "./phases.ts";

const DRAGGED = "application/x-bcm-lab-phase";
const EXTRAS = {
  jitter: "squint",
  mask: "masks",
  schedule: "part-time",
  taper: "taper",
  until: "may end early",
};

/** How one eye departs from normal vision, in a few words. */
function eyeSummary(experiment: Settings, phase: Settings, eye: string): string {
  const departures = [...flatten(phase[eye])].flatMap(([key, value]) => {
    if (value === describeSetting(asDocument(experiment), `phases[0].${eye}.${key}`).default)
      return [];
    if (key === "contrast" && value === 0) return "closed";
    return `${key} ${typeof value === "number" ? formatNumber(value) : String(value)}`;
  });
  return departures.join(", ") || "normal";
}

function phaseCard(experiment: Settings, phase: Settings, written?: unknown) {
  const duration =
    typeof written === "string"
      ? written
      : kinds[kindOf(experiment)]?.formatTime(Number(phase.duration));
  const extras = Object.entries(EXTRAS).flatMap(([key, word]) => (phase[key] ? word : []));
  const eyes = ["left", "right"].filter((eye) => phase[eye]);
  return html`<span><b>${phase.name}</b> ${[duration, ...extras].join(" · ")}</span>
    <span>
      ${eyes.map(
        (eye) =>
          html`<span class="eye"
            ><i class=${eye}>${eye}</i> ${eyeSummary(experiment, phase, eye)}</span
          > `,
      )}
    </span>`;
}

/** The phases in order. Choose one to edit it; drag it, or use the buttons, to rearrange. */
export function timeline(editing: Editing, selected: number, select: (index: number) => void) {
  const { document, experiment = {}, edit } = editing;
  const phases = phasesOf(experiment);
  const longest = Math.max(...phases.map((phase) => Number(phase.duration)));
  const change = (next: Settings, index: number) => {
    edit(next);
    select(index);
  };
  const drop = (event: DragEvent, to: number) => {
    const from = event.dataTransfer?.getData(DRAGGED);
    if (!from || !phases[Number(from)]) return;
    event.preventDefault();
    change(movePhase(document, Number(from), to), to);
  };
  const action = (label: string, icon: Icon, onClick: () => void, disabled = false) =>
    button({ label, icon, iconOnly: true, look: "quiet", onClick, disabled });
  const move = (to: number) => () => change(movePhase(document, selected, to), to);
  const remove = () => change(removePhase(document, selected), Math.max(0, selected - 1));
  const duplicate = () => change(duplicatePhase(document, selected), selected + 1);
  const add = () => change(addPhase(document, selected), selected + 1);

  return html`<div class="timeline">
    <ol aria-label="Phases">
      ${phases.map(
        (phase, index) =>
          html`<li
            draggable="true"
            .style=${`flex-grow: ${1 + (4 * Number(phase.duration)) / longest}`}
            @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(DRAGGED, String(index))}
            @dragover=${(event: DragEvent) => event.preventDefault()}
            @drop=${(event: DragEvent) => drop(event, index)}
          >
            <button aria-pressed=${index === selected} @click=${() => select(index)}>
              ${phaseCard(experiment, phase, phasesOf(document)[index]?.duration)}
            </button>
          </li>`,
      )}
    </ol>
    <div class="row">
      ${button({ label: "Add phase", icon: "add", onClick: add })}
      ${action("Move phase earlier", "earlier", move(selected - 1), selected === 0)}
      ${action("Move phase later", "later", move(selected + 1), selected >= phases.length - 1)}
      ${action("Duplicate phase", "copy", duplicate)}
      ${action("Remove phase", "remove", remove, phases.length < 2)}
    </div>
  </div>`;
}
