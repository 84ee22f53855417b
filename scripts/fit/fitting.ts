/** Fits and scores one form of the child's model. The arithmetic is the engine's. */
import type { ChildModel, FittedModel, Scorecard } from "../../www/engine/index.ts";
import { api } from "../api.ts";
import { BuildError } from "../shell.ts";

const MOST_STEPS = 4;
/** The pace has settled once a step moves it by less than this share. */
const SETTLED_WITHIN = 0.15;

const checkpoints = new api.Checkpoints();
const documentOf = (model: ChildModel) => ({ kind: "comparison" as const, child: { model } });

/** Uses only the rows for fitting. `start` holds the form, and a first guess at its parameters. */
export async function fitted(start: ChildModel): Promise<FittedModel> {
  let model = start;
  for (let step = 1; ; step++) {
    const { best, runaway } = await api.study(documentOf(model), "fit", { checkpoints });
    if (!best) throw new BuildError(runaway?.message ?? "The fit did not end.");
    if (step === MOST_STEPS || Math.abs(best.model.pace / model.pace - 1) < SETTLED_WITHIN)
      return best;
    model = best.model;
  }
}

export const scored = (model: ChildModel): Promise<Scorecard> =>
  api.study(documentOf(model), "trials", { checkpoints });
