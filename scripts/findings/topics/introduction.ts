import { BALANCE, odi, study, TO_BALANCE } from "../study.ts";
import { shown } from "../wording.ts";

export async function introduction(): Promise<string> {
  const { at } = await study("stopping", TO_BALANCE);
  return `# Findings

What the model predicts about questions that the manuscript leaves open. These are results about model
neurons, 20 unless stated, and not about patients, and the days are model days. The neuron is the manuscript's: for
children's weeks and lines, see [the Clinic](clinic.md).

Each comes from a file that \`bcm-lab run docs/experiments/NAME.json\` reruns, and that the Lab opens.
\`./build.sh findings\` reruns them all and writes this page, or fails if a statement no longer holds.

Brackets are 95% intervals over 5 seeds, or 3 for the map. Differences are paired by seed. Unless
stated, the deficit is 8 days of blur 2.5, which leaves a mean ODI of ${shown(odi(at(0), 0))}. Glasses
are worn throughout, a patch has noise 0.8, and balance is a mean ODI of ${BALANCE}.`;
}
