/** Bundles the TypeScript into the element, the API and the command. */
import { build, type BuildOptions, type Plugin } from "esbuild";
import { existsSync } from "node:fs";
import { chmod } from "node:fs/promises";

const SHARED: BuildOptions = {
  bundle: true,
  minify: true,
  format: "esm",
  legalComments: "eof",
  logLevel: "warning",
  loader: { ".css": "text", ".svg": "text" },
};
const BROWSER: BuildOptions = { ...SHARED, platform: "browser", target: "es2022" };
const NODE: BuildOptions = { ...SHARED, platform: "node", target: "node20" };

/** The source of each worker, by the name that imports it. */
const WORKERS: Record<string, string> = { "bcm-lab:worker": "www/engine/worker.ts" };

/**
 * Imports a worker as the text of a classic script. Browsers refuse a worker file from another
 * origin, where an embedded figure's script is, but will start one from a Blob.
 */
const workersAsText: Plugin = {
  name: "workers-as-text",
  setup(plugin) {
    plugin.onResolve({ filter: /^bcm-lab:/ }, ({ path }) => ({
      path: WORKERS[path],
      namespace: "worker",
    }));
    plugin.onLoad({ filter: /./, namespace: "worker" }, async ({ path }) => {
      const { outputFiles } = await build({
        ...BROWSER,
        entryPoints: [path],
        format: "iife",
        write: false,
      });
      return { contents: outputFiles.map(({ text }) => text).join(""), loader: "text" };
    });
  },
};

const BUNDLES: [source: string, output: string, options: BuildOptions][] = [
  ["www/element/index.ts", "bcm-lab.js", { ...BROWSER, plugins: [workersAsText] }],
  ["www/engine/index.ts", "api.js", { ...BROWSER, plugins: [workersAsText] }],
  ["www/engine/index.ts", "node.js", NODE],
  ["www/engine/node-worker.ts", "node-worker.js", NODE],
  ["www/engine/command.ts", "command.js", NODE],
  ["www/styles/site.css", "site.css", { bundle: true, minify: true }],
];

export async function bundle(): Promise<void> {
  await Promise.all(
    BUNDLES.filter(([source]) => existsSync(source)).map(([source, output, options]) =>
      build({ ...options, entryPoints: [source], outfile: `dist/${output}` }),
    ),
  );
  if (existsSync("dist/command.js")) await chmod("dist/command.js", 0o755);
}
