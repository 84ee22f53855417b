export type Point = readonly [x: number, y: number];

/** Outlines that tell hollow points apart without colour: their corners, and turn in degrees. */
const SHAPES = [
  [24, 0],
  [4, 45],
  [3, 0],
  [4, 0],
  [3, 180],
  [3, 90],
  [3, 270],
  [10, 0],
] as const;

/** The closed outline of a shape about a point. The last shape is a star. */
export function outlineOf(shape: number, [x, y]: Point, radius: number): Point[] {
  const [corners, turn] = SHAPES[shape % SHAPES.length] ?? SHAPES[0];
  return Array.from({ length: corners + 1 }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn / 360);
    const reach = radius * (corners === 24 ? 1 : corners === 10 && corner % 2 ? 0.6 : 1.3);
    return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
  });
}
