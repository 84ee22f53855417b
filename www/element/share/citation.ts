/** How to refer to a figure: by its link, or in a paper. */
import { version } from "../../../package.json";
import { isInModelDays, kindOf } from "../../data/settings.ts";
import { isPrivate, ownAddress, pageAddress, writeLink } from "../../views/links.ts";
import type { SharedFigure } from "./figure.ts";

const MANUSCRIPT =
  "Brian Blais, Comparing Treatments for Amblyopia, https://github.com/bblais/Amblyopia-Simulation";

/** The page of the site that opens the figure's document. Undefined if it is too long for a link. */
export function pageFor({ state: { link }, current }: SharedFigure): string | undefined {
  const fragment = link && writeLink({ ...link, view: undefined });
  const page =
    current && kindOf(current) === "comparison" && !isInModelDays(current) ? "clinic" : "lab";
  return fragment && pageAddress(page) + fragment;
}

export function linkTo(figure: SharedFigure): string | undefined {
  if (!figure.address) return pageFor(figure);
  const fragment = figure.state.link && writeLink(figure.state.link);
  return fragment && ownAddress() + fragment;
}

/** What a link's sender should know before sending it. */
export function cautionsAbout(link: string, { images }: SharedFigure): string {
  return [
    isPrivate(link) &&
      "This link works only on this device. To share the figure, choose Files → Save the experiment.",
    images && "The link names your photographs but cannot carry them: send them with it.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function citation(figure: SharedFigure): string {
  const [{ current }, result] = [figure, figure.state.figure?.view.result];
  // A result from a file was computed by the release that saved it.
  const release = (result as { version?: string } | undefined)?.version ?? version;
  const seed = JSON.stringify(current?.seed ?? 1);
  const source = linkTo(figure) ?? "The experiment is too long for a link, and is given as a file";
  return `Figure computed with BCM Lab, release ${release}, seed ${seed}. Model: ${MANUSCRIPT}. Experiment: ${source}`;
}
