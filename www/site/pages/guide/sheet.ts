import { type Chapter, figure, predict, prose } from "./parts.ts";

export const sheet: Chapter = {
  id: "sheet",
  title: "A sheet of cortex",
  credit:
    "This chapter is ours. Blais’s manuscripts expect to need such a network; ours follows Shouval, Goldberg, Jones, Beckerman and Cooper (2000), <cite>J Neurosci</cite> 20:1119.",
  body: prose`
<p>So far the neurons have had no places. In the cortex they lie in a sheet, and an electrode pushed along it finds order: the preferred orientation turns smoothly, and the two eyes take turns in bands called <dfn>ocular dominance columns</dfn>.</p>
<p>We need only one more line. Lay 256 neurons on a grid whose edges wrap round. Each computes its output $u$ as before, then adds some of its close neighbours’ and subtracts some of a wider circle’s:</p>
$$y = \max\left(0,\; u + 4\,\bar u_\text{near} - 5\,\bar u_\text{wide}\right)$$
<p>We call this the lateral step, and the learning rule uses its result $y$. Nothing else makes the neurons differ, or tells them what to prefer. The photographs are also shown rotated, since otherwise the whole sheet would come to prefer horizontal edges.</p>
${figure({
  id: "orientation-map",
  title: "An orientation map grows",
  caption:
    "Eight days with two normal eyes. Each cell is a neuron, and its colour and bar give the orientation that it prefers. Confetti turns into patches. Move and turn the bar of light, and watch which patches answer.",
  preset: "sheet-normal",
  plots: "orientation-map fields bar",
  controls: "run new-seed time sheet.excitation sheet.inhibition",
})}
${predict(
  "Without the lateral step, will the neurons still find orientations? Will there be a map?",
  "Set both excitation and inhibition to 0.",
  "Each neuron still learns stripes, but its neighbours learn others: the confetti stays. The rule makes the receptive fields, and the lateral step only arranges them.",
)}
${figure({
  id: "columns",
  title: "Columns form, and shrink",
  caption:
    "Eight days of squint, then two with the left eye closed. Neighbours come to follow the same eye. Drag the ends of the electrode’s track to record along any line, and the time slider to go back to day 8.",
  preset: "sheet-deprivation",
  plots: "dominance-map territory electrode",
  controls: "run new-seed time phases[1].left.noise",
})}
${predict(
  "The closed eye loses about half of its territory. Would it lose more or less if it were quieter?",
  "Lower the left eye’s noise to 0.1.",
  "Less. It is the noise that wears a closed eye’s weights away, in a sheet as in a single neuron.",
)}
${figure({
  id: "sheet-treated",
  title: "Treating a sheet",
  caption:
    "Blur in the left eye gives the whole sheet to the right one. A patch then pulls the mean ODI down, but after 100 hours the right eye still holds most of the sheet.",
  preset: "sheet-patching",
  plots: "dominance-map odi",
  controls: "run time treatment",
})}
${predict(
  "Twenty neurons recovered far faster with a patch than with glasses alone. Will a sheet?",
  "Choose Glasses, and then Contrast and masks. The earlier curves stay for comparison.",
  "No. Here the patch is little better than glasses, and masks are more than twice as fast as either. The order of the treatments depends on the circuit.",
)}
<p>This is not yet a real cortex. All its neurons look at one patch of the scene, where real ones tile the whole view. Its orientations gather at the four angles at which the photographs are shown. And its columns form only with a squint: with straight eyes every neuron is binocular, while cats and monkeys have columns without one.</p>`,
};
