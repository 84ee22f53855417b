/** Shows a figure's view as a page would, waits for its work, and draws its plots as one SVG. */
import type { Settings } from "../data/settings.ts";
import { type Figure, NotLoaded, resolveFigure } from "../element/attributes.ts";
import { sleep } from "../engine/async.ts";
import type { StillReply, StillRequest } from "../engine/figure.ts";
import { check, InputError, messageOf } from "../engine/index.ts";
import { tasksUnderWay } from "../engine/task.ts";
import { Plot } from "../ui/plots/index.ts";
import { toSvg } from "../ui/stills/svg.ts";
import { identify } from "../views/card/identify.ts";
import { ClaimPlot } from "../views/claim/plot.ts";
import { ClaimView } from "../views/claim/view.ts";
import { ComparisonView } from "../views/comparison/view.ts";
import { unknownName } from "../views/look-up.ts";
import type { Failure, View } from "../views/view.ts";

/** By view: the parts that are words and not pictures, and the pictures that are drawn only if named. */
const PARTS: Record<string, { words?: string[]; ifNamed?: string[] }> = {
  clinic: { words: ["scenes", "verdict", "table"], ifNamed: ["chart", "trials", "best-setting"] },
  figure: { ifNamed: ["claim"] },
  classic: { words: ["findings"], ifNamed: ["claim"] },
};
const POLL_MILLISECONDS = 10;

async function figureOf({ preset, experiment, seed }: StillRequest): Promise<Figure> {
  // A card's document is drawn as that card, with its published values.
  const view = preset === undefined && identify(experiment as Settings) ? "figure" : undefined;
  try {
    return resolveFigure({ preset, view, seed, experiment: experiment as Settings | undefined });
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw new InputError(messageOf(error));
    await error.loading;
    return figureOf({ preset, experiment, seed });
  }
}

function* descendants(parent: Element): Generator<Element> {
  for (const child of [...(parent.shadowRoot?.children ?? []), ...parent.children]) {
    yield child;
    yield* descendants(child);
  }
}

/** One task's end often starts another, at once, so a single quiet moment is not enough. */
async function settle(): Promise<void> {
  for (let quiet = 0; quiet < 2; quiet = tasksUnderWay.count > 0 ? 0 : quiet + 1)
    await sleep(POLL_MILLISECONDS);
}

function plotNames(view: View, viewName: string, asked: string[] | undefined): string[] {
  const { words = [], ifNamed = [] } = PARTS[viewName] ?? {};
  const offers = view.offers().plots.filter(({ name }) => !words.includes(name));
  const known = offers.map(({ name }) => name);
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(unknownName("plot", unknown, known), "plots");
  const shown = offers
    .filter(({ name, shown }) => shown && !ifNamed.includes(name))
    .map(({ name }) => name);
  const order = (name: string) => view.plots?.indexOf(name) ?? 0;
  return asked?.length ? asked : shown.sort((a, b) => order(a) - order(b));
}

async function draw(request: StillRequest): Promise<string> {
  if (request.preset === undefined) await check(request.experiment as string);
  const { View, viewName, experiment, plots } = await figureOf(request);
  await check(JSON.stringify(experiment));
  const { images } = request;
  const view = Object.assign(new View(), {
    experiment,
    plots,
    images,
    controls: [],
    resting: true,
  });
  const failures: Failure[] = [];
  view.addEventListener("bcm-error", ({ detail }) => failures.push(detail));
  document.body.append(view);
  // Nothing runs while it rests, so a wrong name costs no time.
  await settle();
  const names = plotNames(view, viewName, request.plots);
  Object.assign(view, { plots: names, autorun: true, resting: false });
  await settle();

  // A claim inside a card, and a comparison's later studies, wait to be asked.
  const wantsClaim = viewName === "claim" || names.includes("claim");
  for (const inner of descendants(view))
    if (inner instanceof ClaimView && wantsClaim) inner.autorun = true;
  if (view instanceof ComparisonView) view.runAll();
  await settle();

  const [failure] = failures;
  if (failure)
    throw failure.path ? new InputError(failure.message, failure.path) : new Error(failure.message);
  const drawn = [...descendants(view)]
    .filter((each) => each instanceof Plot)
    .filter((plot) => (plot instanceof ClaimPlot ? wantsClaim : !plot.bare));
  if (drawn.length === 0)
    throw new InputError(`${names.join(", ")} has no picture for this document.`, "plots");
  return toSvg(drawn, view.provenance);
}

export const drawStill = (request: StillRequest): Promise<StillReply> =>
  draw(request).then(
    (svg) => ({ svg }),
    (error: unknown) =>
      error instanceof InputError
        ? { refusal: error.message, path: error.path }
        : { failure: messageOf(error) },
  );
