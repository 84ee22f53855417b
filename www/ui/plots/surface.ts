import { type Colour, isToken } from "../styles/colours.ts";
import { outlineOf, type Point } from "./shapes.ts";

export type { Point };

export interface Pen {
  colour?: Colour;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Lettering {
  colour?: Colour;
  size?: number;
  weight?: number;
  align?: CanvasTextAlign;
  baseline?: CanvasTextBaseline;
  /** Runs upward, as the title of a vertical axis does. */
  upright?: boolean;
  /** Longer text is cut short with an ellipsis. */
  maxWidth?: number;
  /** Outlines the text in the background colour, so that it reads over lines. */
  halo?: boolean;
}

/** A canvas measured in CSS pixels that knows the theme. The screen and PNG export both use it. */
export class Surface {
  private readonly tokens = new Map<string, string>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly width: number,
    readonly height: number,
    private readonly theme: CSSStyleDeclaration,
  ) {}

  private token(name: string): string {
    const value = this.tokens.get(name) ?? this.theme.getPropertyValue(`--${name}`).trim();
    this.tokens.set(name, value);
    return value;
  }

  /** A colour as the canvas needs it. */
  colour(colour: Colour): string {
    return (isToken(colour) && this.token(colour)) || colour;
  }

  /** Joins the points, leaving a gap at any that is not finite. */
  line(points: Iterable<Point>, pen: Pen = {}): void {
    this.paint(pen, (context) => {
      this.trace(points);
      context.stroke();
    });
  }

  polygon(points: Iterable<Point>, pen: Pen = {}): void {
    this.paint(pen, (context) => {
      this.trace(points);
      context.fill();
    });
  }

  rectangle(x: number, y: number, width: number, height: number, pen: Pen = {}): void {
    this.paint(pen, (context) => context.fillRect(x, y, width, height));
  }

  outline(x: number, y: number, width: number, height: number, pen: Pen = {}): void {
    this.paint(pen, (context) => context.strokeRect(x, y, width, height));
  }

  dot(x: number, y: number, radius: number, pen: Pen & { hollow?: boolean; shape?: number } = {}) {
    this.paint(pen, (context) => {
      if (pen.shape) this.trace(outlineOf(pen.shape, [x, y], radius));
      else context.arc(x, y, radius, 0, 2 * Math.PI);
      if (pen.hollow) context.fillStyle = this.colour("card");
      context.fill();
      if (pen.hollow) context.stroke();
    });
  }

  text(text: string, x: number, y: number, lettering: Lettering = {}): void {
    const shown = this.shorten(text, lettering);
    this.paint({ colour: lettering.colour ?? "muted", width: 3 }, (context) => {
      context.font = this.font(lettering);
      context.textAlign = lettering.align ?? "left";
      context.textBaseline = lettering.baseline ?? "middle";
      context.translate(x, y);
      if (lettering.upright) context.rotate(-Math.PI / 2);
      context.strokeStyle = this.colour("card");
      if (lettering.halo) context.strokeText(shown, 0, 0);
      context.fillText(shown, 0, 0);
    });
  }

  measure(text: string, lettering: Lettering = {}): number {
    this.context.font = this.font(lettering);
    return this.context.measureText(text).width;
  }

  /** The text broken into lines that fit the width. */
  wrap(text: string, lettering: Lettering = {}): string[] {
    const lines: string[] = [];
    for (const word of text.split(" ").filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.measure(longer, lettering) <= this.width)
        lines.splice(-1, 1, longer);
      else lines.push(word);
    }
    return lines;
  }

  private font({ size = 11, weight = 400 }: Lettering): string {
    return `${weight} ${size}px ${this.token("sans") || "sans-serif"}`;
  }

  private shorten(text: string, lettering: Lettering): string {
    const { maxWidth } = lettering;
    if (maxWidth === undefined) return text;
    const excess = this.measure(text, lettering) / Math.max(maxWidth, 1);
    if (excess <= 1) return text;
    const kept = Math.floor(text.length / excess) - 2;
    return kept > 1 ? `${text.slice(0, kept).trimEnd()}…` : "";
  }

  private trace(points: Iterable<Point>): void {
    let joined = false;
    for (const [x, y] of points) {
      const finite = Number.isFinite(x + y);
      if (finite && joined) this.context.lineTo(x, y);
      else if (finite) this.context.moveTo(x, y);
      joined = finite;
    }
  }

  private paint(pen: Pen, draw: (context: CanvasRenderingContext2D) => void): void {
    const { context } = this;
    context.save();
    context.strokeStyle = context.fillStyle = this.colour(pen.colour ?? "ink");
    context.lineWidth = pen.width ?? 1;
    // Round joins are slow, and cannot be seen on a hairline.
    context.lineJoin = context.lineWidth > 1 ? "round" : "bevel";
    context.globalAlpha = pen.opacity ?? 1;
    context.setLineDash(pen.dash ?? []);
    context.beginPath();
    draw(context);
    context.restore();
  }
}
