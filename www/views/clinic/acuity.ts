/** An acuity as a clinic writes it. The engine's are in logMAR. */
import { formatFixed } from "../../data/format.ts";
import { inAscii, readNumber, type Typed } from "../../data/typed-number.ts";
import type { Notation } from "../../engine/index.ts";

/** What a logarithmic chart prints beside its lines, from logMAR −0.3 on. */
const CHART = {
  feet: [10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400],
  metres: [3, 3.8, 4.8, 6, 7.5, 9.5, 12, 15, 19, 24, 30, 38, 48, 60, 75, 95, 120],
  decimal: [
    2, 1.6, 1.25, 1, 0.8, 0.63, 0.5, 0.4, 0.32, 0.25, 0.2, 0.16, 0.125, 0.1, 0.08, 0.063, 0.05,
  ],
};
const FIRST_LINE = -3;
/** The printed numbers are rounded, by at most this much logMAR. */
const ROUNDING = 0.0125;

export function acuityText(logMar: number, notation: Notation): string {
  if (notation === "logmar") return formatFixed(logMar);
  const line = Math.round(10 * logMar);
  const printed =
    Math.abs(logMar - line / 10) < 0.002 ? CHART[notation][line - FIRST_LINE] : undefined;
  const size = 10 ** logMar;
  if (notation === "feet") return `20/${printed ?? Math.round(20 * size)}`;
  if (notation === "metres") return `6/${printed ?? Number((6 * size).toFixed(size < 3 ? 1 : 0))}`;
  return printed === 1 ? "1.0" : String(printed ?? (1 / size).toPrecision(2));
}

/** The same in a sentence, where a bare number would not say what it is. */
export function acuityInWords(logMar: number, notation: Notation): string {
  const text = acuityText(logMar, notation);
  return { feet: text, metres: text, decimal: `decimal ${text}`, logmar: `logMAR ${text}` }[
    notation
  ];
}

/** A fraction, or a number that says it is logMAR, is read in any notation. */
export function readAcuity(typed: string, notation: Notation): Typed {
  const unreadable = {
    problem: `“${typed}” is not an acuity. Type one such as ${acuityText(0.6, notation)}.`,
  };
  const text = inAscii(typed).replace(/log\s?mar/i, "");
  // No acuity has a thousand in it, so a comma is a decimal mark.
  const parts = text.split("/").map((part) => readNumber(part.replace(",", "."), "en"));
  const [top = NaN, bottom] = parts.map((part) => ("value" in part ? part.value : NaN));
  const isLogMar = bottom === undefined && (notation === "logmar" || text !== inAscii(typed));
  if (isLogMar) return Number.isNaN(top) ? unreadable : { value: top };
  // In a clinic that writes fractions, 0.5 could be a decimal or logMAR.
  if (parts.length > 2 || (bottom === undefined && notation !== "decimal")) return unreadable;
  const logMar = Math.log10((bottom ?? 1) / top);
  if (!Number.isFinite(logMar)) return unreadable;
  const line = Math.round(10 * logMar) / 10;
  return { value: (Math.abs(logMar - line) < ROUNDING ? line : Number(logMar.toFixed(3))) + 0 };
}
