import { html, type TemplateResult } from "lit";

import { interval } from "../../../engine/index.ts";
import { swatch } from "../../../ui/plots/legend.ts";
import { type Comparison, hasBlur, hasSquint } from "../comparison/document.ts";
import { totalDays } from "../comparison/experiments.ts";
import { percent, roughly } from "../comparison/names.ts";
import { ever, type Outcome } from "../studies/outcomes.ts";
import { lookOf } from "./context.ts";
import { estimate, onset, remarked, type Style, TWO_DECIMALS } from "./estimates.ts";

type Column = [heading: string, cell: (outcome: Outcome) => TemplateResult];

const DAYS: Style = { format: roughly, unit: " days", least: 0 };
const HOURS: Style = { format: roughly, unit: " h", least: 0 };
const SHARE: Style = { format: percent, least: 0, most: 1 };

function columnsOf(comparison: Comparison, outcomes: Outcome[]): Column[] {
  const days = totalDays(comparison);
  const within = `within ${days} days`;
  const notReached = remarked("Not reached", within);
  const binocular: Column = [
    `Binocular neurons on day ${days}`,
    ({ binocular_end }) => estimate(interval(binocular_end), SHARE),
  ];
  const balance: Column[] = [
    ["Time to balance", ({ balance_day }) => onset(balance_day, DAYS, notReached)],
    [
      "Treated hours to get there",
      ({ regimen, hours_to_balance }) =>
        regimen.type === "glasses"
          ? remarked("None", "besides glasses")
          : onset(hours_to_balance, HOURS, notReached),
    ],
  ];
  const imbalance: Column = [
    `Imbalance on day ${days}`,
    ({ odi_end }) => estimate(interval(odi_end), { ...TWO_DECIMALS, least: -1, most: 1 }),
  ];
  const reverse: Column = [
    "Reverse amblyopia",
    ({ reverse_day }) => onset(reverse_day, DAYS, remarked("No", within)),
  ];
  const relapse: Column = [
    "Relapse",
    ({ relapse_day, balance_day }) =>
      onset(
        relapse_day,
        DAYS,
        ever(balance_day) ? remarked("No", within) : remarked("–", "never balanced"),
      ),
  ];
  const isFollowed = outcomes.some(({ stop_day }) => stop_day.some((day) => day < days));
  if (!hasBlur(comparison)) return [binocular, imbalance, reverse];
  return [
    ...(hasSquint(comparison) ? [binocular, ...balance] : [...balance, binocular]),
    reverse,
    ...(isFollowed ? [relapse] : []),
  ];
}

export function outcomeTable(comparison: Comparison, outcomes: Outcome[]) {
  const columns = columnsOf(comparison, outcomes);
  return html`<table aria-label="Outcome of each regimen">
    <thead>
      <tr>
        <th scope="col">Regimen</th>
        ${columns.map(([heading]) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${outcomes.map(
        (outcome, row) =>
          html`<tr>
            <th scope="row">
              <span class="key">${swatch({ label: "", ...lookOf(row) })}${outcome.name}</span>
            </th>
            ${columns.map(([heading, cell]) => html`<td data-label=${heading}>${cell(outcome)}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
