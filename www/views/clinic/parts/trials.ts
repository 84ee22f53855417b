/** The scorecard: published trials beside the model, and beside a curve that ignores the treatment. */
import { html, nothing } from "lit";
import fit from "../../../../data/fit.json";
import { formatFixed, formatPercent, sentenceCase } from "../../../data/format.ts";
import type {
  ChildModel,
  Score,
  Scorecard,
  ScoredTrial,
  Trial,
  TrialRatios,
} from "../../../engine/index.ts";
import type { Task } from "../../../engine/task.ts";
import { fold, segmented } from "../../../ui/controls/index.ts";
import type { Series } from "../../../ui/plots/index.ts";
import { lines, weeksText } from "../child/wording.ts";
import { studyBar } from "./controls.ts";
import { estimateText, TWO_DECIMALS } from "./estimates.ts";

export type Neuron = "fitted" | "manuscript";

/** As `./build.sh fit` wrote them. */
export const FITS = fit as unknown as Record<Neuron, { model: ChildModel; scorecard: Scorecard }>;

const LIBRARIES: [prefix: string, address: string][] = [
  ["doi:", "https://doi.org/"],
  ["PMID ", "https://pubmed.ncbi.nlm.nih.gov/"],
  ["PMC", "https://pmc.ncbi.nlm.nih.gov/articles/PMC"],
  ["NCT", "https://clinicaltrials.gov/study/NCT"],
];

function sourceLink({ name, source }: Trial) {
  const [prefix, address] = LIBRARIES.find(([prefix]) => source.startsWith(prefix)) ?? [];
  return prefix
    ? html`<a href=${`${address}${source.slice(prefix.length)}`} target="_blank" rel="noopener"
        >${name}</a
      >`
    : name;
}

function armName({ treatment, hours_per_day: hours, days_per_week: days }: Trial): string {
  const dose = [hours && `${hours} h a day`, days && days < 7 && `${days} days a week`];
  return [sentenceCase(treatment), ...dose].filter(Boolean).join(", ");
}

function assumed({ age, gap, glasses_weeks, adherence }: Trial): string {
  const group = `Age ${age}, gap ${gap}, ${weeksText(glasses_weeks)} of glasses`;
  return adherence && adherence < 1 ? `${group}, ${formatPercent(adherence)} worn` : group;
}

function table(name: string, headings: string[], rows: unknown[][]) {
  const others = headings.slice(1);
  return html`<table class="scores" aria-label=${name}>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([head, ...cells]) =>
          html`<tr>
            <th scope="row">${head}</th>
            ${cells.map((cell, at) => html`<td data-label=${others[at] ?? ""}>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

function judgement({ test, is_surely_better }: Score): string {
  const [model, simple] = [formatFixed(test.model), formatFixed(test.simple)];
  const misses = `On trials that it was not fitted to, the model misses by ${model} lines, and a simple curve that ignores the treatment by ${simple}.`;
  if (test.model >= test.simple) return `${misses} The model does no better than the simple curve.`;
  return is_surely_better
    ? `${misses} The model does better, by more than chance.`
    : `${misses} With so few trials, that is not surely better than the simple curve.`;
}

function scatter(rows: ScoredTrial[]) {
  const points = (label: string, isFitted: boolean, look: Partial<Series>): Series => {
    const chosen = rows.filter(({ trial }) => trial.is_fitted === isFitted);
    return {
      label,
      x: chosen.map(({ trial }) => trial.lines_gained),
      y: chosen.map(({ model }) => model),
      style: "points",
      radius: 4,
      ...look,
    };
  };
  return html`<bcm-line-plot
    heading="Model against trial"
    height="270"
    .x=${{ label: "Lines gained in the trial (published)", min: 0, max: 5 }}
    .y=${{ label: "Lines gained in the model", include: [0, 5] }}
    .series=${[
      { label: "Agreement", x: [0, 5], y: [0, 5], colour: "muted", width: 1, quiet: true },
      points("Tested", false, { colour: "series-2" }),
      points("Fitted", true, { colour: "series-1", style: "rings" }),
    ]}
  ></bcm-line-plot>`;
}

function scores({ fit, test, differences }: Score, rows: ScoredTrial[]) {
  const count = (isFitted: boolean) =>
    rows.filter(({ trial }) => trial.is_fitted === isFitted).length;
  const contrasts = differences.map(({ rows: pair, trial, model }) => {
    const [a, b] = pair.map((row) => rows[row]?.trial);
    const arm = (of?: Trial) => of?.treatment.split(" ")[0] ?? "";
    return [
      html`${sentenceCase(arm(a))} less ${arm(b)}
        <small>${a?.name}, at ${weeksText(a?.weeks ?? 0)}</small>`,
      formatFixed(trial),
      formatFixed(model),
      "0",
    ];
  });
  return html`${table(
    "Typical misses",
    ["Typical miss, in lines", "Model", "Simple curve"],
    [
      [
        `${count(false)} results kept for testing`,
        formatFixed(test.model),
        formatFixed(test.simple),
      ],
      [`${count(true)} results used for fitting`, formatFixed(fit.model), formatFixed(fit.simple)],
    ],
  )}
  ${table("Differences between arms", ["Between arms, in lines", "Trial", "Model", "Simple curve"], contrasts)}`;
}

function everyTrial(rows: ScoredTrial[]) {
  const cells = rows.map(({ trial, model, simple }) => [
    html`${sourceLink(trial)}
      ${trial.is_fitted ? html`<span class="tag">fitted</span>` : nothing}<small
        >${armName(trial)}, at ${weeksText(trial.weeks)}</small
      >`,
    html`<small>${assumed(trial)}</small>`,
    html`<b>${lines(trial.lines_gained)}</b>`,
    lines(model ?? undefined),
    lines(simple),
  ]);
  return html`${table("Every trial", ["Trial and arm", "Assumed by us", "Published lines", "Model", "Simple curve"], cells)}
    <p class="hint">
      Ages, gaps, earlier glasses, adherence and the 2002 trial’s 8 hours are our estimates from
      each trial’s enrolment criteria.
    </p>`;
}

const savedRatios = ({ ratios }: TrialRatios) =>
  fold(
    "The ratios of gains in this file, from the first release",
    html`<ol>
      ${ratios.map((weeks) => html`<li>${weeks.map((ratio) => estimateText(ratio, TWO_DECIMALS)).join("; ")}</li>`)}
    </ol>`,
  );

interface Choosing {
  neuron: Neuron;
  choose: (neuron: Neuron) => void;
  ratios: TrialRatios | null | undefined;
}

export function trialsPart(task: Task<Scorecard>, { neuron, choose, ratios }: Choosing) {
  const { rows, score } = task.value ?? FITS[neuron].scorecard;
  const choices = [
    { value: "fitted" as const, label: "Our fitted model" },
    { value: "manuscript" as const, label: "With the manuscript’s neuron" },
  ];
  return html`<section class="further">
    <h2>How well does it match the trials?</h2>
    <p class="lead" role="status">
      ${score ? judgement(score) : "Each point appears as its trial is run."}
    </p>
    <div class="beside">
      ${scatter(rows)}
      <div>${score ? scores(score, rows) : nothing}</div>
    </div>
    <div class="rerun">
      ${segmented({ label: "Model to score", labelAt: "hidden", value: neuron, choices, onChange: choose })}
      ${task.isDone ? html`<p class="hint">These numbers are not the stored ones: they have been rerun.</p>` : studyBar(task, "Rerun the trials here", "Running the trials")}
    </div>
    ${fold(`All ${rows.length} results, with their sources`, everyTrial(rows))}
    ${ratios ? savedRatios(ratios) : nothing}
  </section>`;
}
