/** The path from the scene to one cortical cell, drawn downward so that it reads on a phone. */

const STAGES = [
  { y: 108, name: "Optics", note: "blur enters here" },
  { y: 180, name: "Retina", note: "centre minus surround" },
  { y: 252, name: "LGN", note: "a relay, which adds noise" },
];

/** A 4 × 4 corner of a patch of inputs. */
const grid = (x: number, y: number) =>
  [-10, 0, 10].map((offset) => `M${x + offset} ${y - 20}v40M${x - 20} ${y + offset}h40`).join("");

function eye(side: "left" | "right", x: number): string {
  const toward = x < 200 ? 1 : -1;
  const fan = [-16, -8, 0, 8, 16].map((offset) => `M${x + offset} 272L${200 - 14 * toward} 334`);
  return `<g class="${side}">
<path class="wire" d="M${200 - 40 * toward} 30Q${x} 30 ${x} 88M${x} 128v30M${x} 202v30"/>
<path d="M${x - 32} 108q32-34 64 0q-32 34-64 0z"/><circle class="solid" cx="${x}" cy="108" r="8"/>
<circle cx="${x}" cy="180" r="22"/><circle cx="${x}" cy="180" r="9"/>
<text x="${x}" y="184.5">+</text><text x="${x - 15.5}" y="184.5">−</text><text x="${x + 15.5}" y="184.5">−</text>
<rect x="${x - 20}" y="232" width="40" height="40"/><path class="thin" d="${grid(x, 252)}"/>
<path class="thin" d="${fan.join("")}"/>
<text x="${x - 22 * toward}" y="42">${side === "left" ? "Left" : "Right"} eye</text>
</g>`;
}

const label = (y: number, name: string, note: string) =>
  `<text x="200" y="${y - 3}">${name}</text><text class="note" x="200" y="${y + 14}">${note}</text>`;

export const pathway = `<svg class="pathway wide" viewBox="0 0 400 412" role="img" aria-label="One scene enters both eyes. In each it passes through the optics, the retina and the LGN. The two streams meet at one cortical neuron, through 722 weights that learn.">
<rect x="160" y="4" width="80" height="52" rx="3"/>
<path d="M160 48l22-24l16 18l12-11l30 22"/><circle cx="224" cy="18" r="5"/>
<text x="200" y="73">One scene</text>
${eye("left", 72)}${eye("right", 328)}
${STAGES.map(({ y, name, note }) => label(y, name, note)).join("")}
<text class="note" x="86" y="318">361 weights</text><text class="note" x="314" y="318">361 weights</text>
<circle class="cell" cx="200" cy="346" r="20"/><text x="200" y="350">y</text>
${label(389, "One cortical neuron", "only its weights learn")}
</svg>`;
