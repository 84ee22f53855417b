/** A card for each regimen, and the settings of the one being adjusted. */
import { html, nothing } from "lit";
import { button, icon, select } from "../../../ui/controls/index.ts";
import { type Settings, withSetting } from "../../../data/settings.ts";
import { labLink } from "../../links.ts";
import { swatch } from "../../../ui/plots/legend.ts";
import { applies, MOST_REGIMENS, writtenRegimens } from "../comparison/document.ts";
import { experimentOf, treatmentPhase } from "../comparison/experiments.ts";
import { doseName, particulars, regimenNames } from "../comparison/names.ts";
import {
  readRegimen,
  type Regimen,
  REGIMEN_FIELDS,
  type RegimenKey,
  TREATMENTS,
  USUAL_REGIMENS,
} from "../comparison/regimen.ts";
import { type Context, lookOf } from "./context.ts";
import { fieldControl } from "./field-control.ts";

/** Which regimen's settings are open. */
export interface Adjusting {
  row: number | undefined;
  open: (row: number | undefined) => void;
}

const usualName = (written: Settings) => doseName(readRegimen(written, "before", "regimen"));
const USUAL = USUAL_REGIMENS.map((value) => ({ value, label: usualName(value) }));

export const withRegimens = (document: Settings, regimens: Settings[]) => ({
  ...document,
  regimens,
});

function picker({ document, edit }: Context, regimen: Regimen, row: number, { open }: Adjusting) {
  const written = writtenRegimens(document);
  const name = doseName(regimen);
  const usual = USUAL.find(({ label }) => label === name);
  const chosen = usual ?? { value: written[row] ?? {}, label: name };
  return select({
    label: `Regimen ${row + 1}`,
    labelAt: "hidden",
    value: chosen.value,
    choices: usual ? USUAL : [...USUAL, chosen],
    onChange: (value) => {
      edit(withRegimens(document, written.with(row, value)));
      if (value.type === "own") open(row);
    },
  });
}

function cardButtons({ document, edit }: Context, name: string, row: number, adjusting: Adjusting) {
  const written = writtenRegimens(document);
  const isOpen = adjusting.row === row;
  const remove = () => {
    adjusting.open(undefined);
    edit(withRegimens(document, written.toSpliced(row, 1)));
  };
  return html`<div class="card-buttons screen-only">
    <button
      type="button"
      class="button quiet"
      aria-label="Adjust ${name}"
      aria-expanded=${isOpen}
      @click=${() => adjusting.open(isOpen ? undefined : row)}
    >
      ${isOpen ? "▾" : "▸"} Adjust
    </button>
    ${
      written.length > 1
        ? button({
            label: `Remove ${name}`,
            icon: "remove",
            iconOnly: true,
            kind: "quiet",
            onClick: remove,
          })
        : nothing
    }
  </div>`;
}

function card(context: Context, regimen: Regimen, row: number, adjusting: Adjusting) {
  const { comparison, shows, images, photograph } = context;
  const name = regimenNames(comparison)[row] ?? "";
  const look = lookOf(row);
  const editable = shows("regimens");
  const notes = [regimen.name, ...particulars(regimen, comparison)].filter(Boolean).join(", ");
  return html`<div class="regimen" .style=${`--regimen: var(--${look.colour})`}>
    ${editable ? html`<div class="screen-only">${picker(context, regimen, row, adjusting)}</div>` : nothing}
    <p class="name ${editable ? "print-only" : ""}">${doseName(regimen)}</p>
    ${
      shows("scenes")
        ? html`<bcm-eye-views
            .phase=${treatmentPhase(comparison, regimen)}
            .images=${images}
            .photograph=${photograph}
          ></bcm-eye-views>`
        : nothing
    }
    <p class="hint notes">${notes}</p>
    ${editable ? cardButtons(context, name, row, adjusting) : nothing}
  </div>`;
}

function settingsPanel({ comparison, document, edit }: Context, row: number) {
  const regimen = comparison.regimens[row];
  if (!regimen) return nothing;
  const name = regimenNames(comparison)[row] ?? "";
  const written = writtenRegimens(document);
  const change = (key: RegimenKey, value: unknown) => {
    // A regimen that matches the comparison's squint goes on following it.
    const own = key === "squint" && value === comparison.squint ? undefined : value;
    edit(withSetting(withRegimens(document, written), `regimens[${row}].${key}`, own));
  };
  const controls = TREATMENTS[regimen.type].keys
    .filter((key) => key === "blur" || applies(key, comparison))
    .filter((key) => key !== "mask_width" || regimen.masks)
    .map((key) => fieldControl(REGIMEN_FIELDS[key], regimen[key], (value) => change(key, value)));
  return html`<div class="panel screen-only" role="group" aria-label="Settings of ${name}">
    <div class="panel-head">
      <h3>${swatch({ label: name, ...lookOf(row) })}${name}</h3>
      <a class="button quiet" href=${labLink({ ...experimentOf(comparison, regimen) })}
        >${icon("open")}Open in Lab</a
      >
    </div>
    <div class="fields">${controls}</div>
  </div>`;
}

function addButton({ comparison, document, edit }: Context) {
  const taken = comparison.regimens.map(doseName);
  const next = USUAL.find(({ label }) => !taken.includes(label))?.value ?? { type: "own" };
  const onClick = () => edit(withRegimens(document, [...writtenRegimens(document), next]));
  return html`<div class="add screen-only">
    ${button({ label: "Add a regimen", icon: "add", kind: "quiet", onClick })}
  </div>`;
}

export function regimensPart(context: Context, adjusting: Adjusting, nextScene: () => void) {
  const { comparison, shows } = context;
  if (!shows("regimens") && !shows("scenes")) return nothing;
  const hasRoom = shows("regimens") && comparison.regimens.length < MOST_REGIMENS;
  return html`<section>
    <div class="section-head screen-only">
      <div>
        <h2>The regimens</h2>
        <p class="lead">Glasses are worn all day under every one.</p>
      </div>
      <div>
        ${shows("scenes") ? button({ label: "Another scene", kind: "quiet", icon: "later", onClick: nextScene }) : nothing}
      </div>
    </div>
    <div class="regimens">
      ${comparison.regimens.map((regimen, row) => card(context, regimen, row, adjusting))}
      ${hasRoom ? addButton(context) : nothing}
    </div>
    ${adjusting.row === undefined ? nothing : settingsPanel(context, adjusting.row)}
  </section>`;
}
