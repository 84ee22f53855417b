import { type CardName, figurePresets } from "../../../presets/cards/index.ts";

export interface Entry {
  /** The anchor; with "figure-" before it, the preset. */
  name: CardName | "making-masks" | "making-jitter";
  /** What was done, and how to read it. */
  method: string;
  /** Where the simulation and the claim part ways. */
  caveat?: string;
}

export interface Section {
  anchor: string;
  title: string;
  introduction: string;
  entries: Entry[];
}

export const titleOf = ({ name }: Entry) => figurePresets[`figure-${name}`]?.title ?? name;

export const sections: Section[] = [
  {
    anchor: "monocular-treatments",
    title: "Amblyopia, and treating one eye",
    introduction: `Twenty neurons grow up for eight days with the <span class="left-eye">left eye</span> out of focus, and are then treated for 100 hours. The ocular dominance index (ODI) is 0 when the eyes are balanced and 1 when only the <span class="right-eye">right eye</span> drives a neuron. The <em>recovery rate</em> is how far a treatment lowers it in a day.`,
    entries: [
      {
        name: "deficit",
        method: "Eight days from random weights. The treatments below start from blur 2.5.",
      },
      {
        name: "glasses",
        method:
          "The blur is removed and nothing else is done. Both eyes then see the same, so nothing pushes the ODI past 0.",
      },
      {
        name: "patch",
        method:
          "The right eye sends only noise, which wears its synapses down. For comparison, the band shows the highest recovery rate in the glasses figure, with its interval.",
        caveat:
          "With these photographs the patch beats glasses at low noise too, and noise matters less than was published.",
      },
      {
        name: "atropine",
        method:
          "Drops blur the right eye. For comparison, the bands show the highest recovery rates in the glasses and the patch figures.",
        caveat: "With these photographs the rate levels off from blur 3, with no clear peak.",
      },
    ],
  },
  {
    anchor: "dichoptic-treatments",
    title: "Treating with both eyes open",
    introduction:
      "A screen or a headset can give each eye its own picture: a fainter one to the strong eye, and to each eye parts of the scene that the other does not get.",
    entries: [
      {
        name: "contrast",
        method:
          "The right eye’s picture is fainter. Contrast 1 is glasses alone, and contrast 0 is a patch with little noise.",
      },
      {
        name: "making-masks",
        method:
          "White discs are scattered until they cover half of a photograph, then smoothed over the mask width. What is hidden from an eye turns mid-grey. At width 10 the eyes see nearly independent pictures; at 90 they mostly overlap. Each photograph gets its own mask.",
      },
      {
        name: "masks",
        method:
          "Below zero, the treatment does harm. The masks are random, and a new set changes a recovery rate by about 0.02. An interval over several repeats allows for that, and one from a single run does not.",
      },
      {
        name: "making-jitter",
        method:
          "A neuron sees a patch of 19 by 19 pixels through each eye. In a squint, the right eye’s is moved by an offset (the jitter) that is drawn afresh for every patch. Beyond 19 columns the eyes share nothing. Under each close-up is what the two retinas send on.",
      },
      {
        name: "masks-jitter",
        method:
          "The deficit is blur and squint together, and the squint stays through every treatment, including the glasses and the patch that the bands show.",
      },
    ],
  },
  {
    anchor: "limits",
    title: "Limits",
    introduction: "Two more of the manuscript’s claims, each put to a sweep of our own.",
    entries: [
      {
        name: "reverse-amblyopia",
        method:
          "A patch left on for four weeks. A mean ODI below −0.2 counts as reverse amblyopia.",
        caveat:
          "With little noise in the covered eye, four weeks bring the ODI only to about −0.2.",
      },
      {
        name: "threshold-memory",
        method:
          "The deficit and a patch, with the threshold’s memory (tau) from a tenth of its usual 15 minutes to ten times that. The learning rate, the output floor and the blur of the test gratings can be swept in the Lab.",
        caveat:
          "A shorter memory changes little. At the longest the deficit hardly forms, so the claim fails there.",
      },
    ],
  },
  {
    anchor: "deprivation",
    title: "Rearing and deprivation",
    introduction:
      'An eye is closed or dimmed, as in <a href="classics.html">the classic experiments</a>, and the noise is varied. The manuscript’s grid tries eleven levels of noise, for 32 days a phase, with a new image patch at every step instead of every fifth. The quick grid tries four, over shortened phases.',
    entries: [
      {
        name: "normal-rearing",
        method: "A response is to the neuron’s preferred grating, through one eye.",
      },
      {
        name: "monocular-deprivation",
        method: "A closed eye sends only noise. The open eye’s noise stays at 0.1.",
      },
      {
        name: "binocular-deprivation",
        method: "Neither eye carries any structure, so neither can win.",
      },
      { name: "contrast-deprivation", method: "The left eye’s contrast falls to 0.3." },
      {
        name: "reverse-suture",
        method: "Whichever eye is closed has the swept noise. The open eye’s stays at 0.1.",
        caveat:
          "The deeper the first deprivation, the longer the reopened eye takes to begin recovering. In the noisiest runs it has barely started when the quick grid ends, and after the manuscript’s 32 days it may not start at all.",
      },
      {
        name: "binocular-recovery",
        method:
          "Both eyes have the swept noise in every phase, so a noisier run also starts its recovery from a deeper deficit.",
      },
    ],
  },
];
