// Importing this file defines every plot element but the heat map, which few figures need.
import "./field-grid.ts";
import "./grey-image.ts";

export { type Area, type Axis, clipped, drawAxes, extent, horizontal, vertical } from "./axes.ts";
export type { FieldPair } from "./field-grid.ts";
export type { GridAxis, GridCell, Region } from "./heat-map.ts";
export { bin, type Bins } from "./histogram.ts";
export type { LegendItem } from "./legend.ts";
export { LinePlot, type Reference } from "./line-plot.ts";
export { Plot, type Readout } from "./plot.ts";
export { type Levels, type Raster, reachOf, toPicture } from "./raster.ts";
export type { Series, Span, Values } from "./series.ts";
export type { Box, Pen, Picture, Point, Surface, Trace } from "./surface.ts";
