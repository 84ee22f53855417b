// Importing this file defines the sheet's elements. A figure does so when it first shows one.
import "./bar.ts";
import "./electrode.ts";
import "./maps.ts";
