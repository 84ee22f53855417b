// Importing this file defines every plot element.
export { type Area, type Axis, clipped, drawAxes, extent, horizontal, vertical } from "./axes.ts";
export { FieldGrid, type FieldPair } from "./field-grid.ts";
export { GreyImage } from "./grey-image.ts";
export { type GridAxis, type GridCell, HeatMap, type Region } from "./heat-map.ts";
export { bin, type Bins, Histogram } from "./histogram.ts";
export type { LegendItem } from "./legend.ts";
export { LinePlot, type Reference, type Span } from "./line-plot.ts";
export { Plot, type Readout } from "./plot.ts";
export { drawPicture, type Levels, type Raster, toCanvas } from "./raster.ts";
export type { Series, Values } from "./series.ts";
export type { Pen, Point, Surface } from "./surface.ts";
