// The site on a tablet's home screen: offline after one visit, and never two releases at once.
import { expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/server.ts";
import { BRIEF, expectBriefResult, figure, heard, linkTo, script, test } from "./host-page.ts";

test.use({ serviceWorkers: "allow" });

const installed = (page) => page.evaluate(() => navigator.serviceWorker.ready.then(() => true));

/** A custom section, which changes a wasm module's bytes and not its work. */
const WASM_NOTE = Uint8Array.of(0, 2, 1, 33);

/** Turns a copy of the site into a later release, with other wasm, that marks its pages. */
function release(folder) {
  const wasm = join(folder, "dist/bcm-lab.wasm");
  const digest = () => hash("sha256", readFileSync(wasm), "base64");
  const before = digest();
  appendFileSync(wasm, WASM_NOTE);
  const after = digest();
  for (const name of readdirSync(join(folder, "dist")).filter((each) =>
    /\.(js|html)$/.test(each),
  )) {
    const file = join(folder, "dist", name);
    const text = readFileSync(file, "utf8")
      .replaceAll(before, after)
      .replace(/\?release=\w+/g, "");
    writeFileSync(file, text.replace("<title>", "<title>Later: "));
  }
  appendFileSync(join(folder, "dist/bcm-lab.js"), "\nwindow.isLater = true;");
  cpSync("www/site/service-worker.ts", join(folder, "www/site/service-worker.ts"));
  cpSync("images", join(folder, "images"), { recursive: true });
  const seal = `import(${JSON.stringify(resolve("scripts/build/release.ts"))}).then((m) => m.sealRelease())`;
  execFileSync(resolve("node_modules/.bin/tsx"), ["-e", seal], { cwd: folder });
}

test("under a sub-path it installs, works offline, and takes up a later release whole", async ({
  page,
}, { outputDir }) => {
  const root = join(outputDir, "dist");
  cpSync("dist", root, { recursive: true });
  // As GitHub Pages does, so the browser's own cache holds the earlier release's files.
  const options = { root, base: "/bcm-lab/", headers: () => ({ "cache-control": "max-age=600" }) };
  let server = await serve(options);
  const site = server.url;
  const edition = async () => [
    (await page.title()).startsWith("Later"),
    await page.evaluate("Boolean(window.isLater)"),
  ];
  try {
    await page.goto(`${site}figures.html`);
    await installed(page);
    const devtools = await page.context().newCDPSession(page);
    const { errors, data } = await devtools.send("Page.getAppManifest");
    expect(errors).toEqual([]);
    for (const { src } of JSON.parse(data).icons) expect((await fetch(site + src)).ok).toBe(true);

    await server.close();
    await devtools.send("Network.clearBrowserCache");
    await page.goto(site + linkTo(BRIEF));
    await expectBriefResult(await heard(page, "bcm-done"));

    server = await serve({ ...options, port: Number(new URL(site).port) });
    await page.evaluate(() =>
      fetch("bcm-lab.wasm", { cache: "reload" }).then((response) => response.blob()),
    );
    release(outputDir);
    await page.reload();
    await expectBriefResult(await heard(page, "bcm-done"));
    expect(await edition()).toEqual([true, true]);

    await page.evaluate(() =>
      navigator.serviceWorker.ready.then((registration) => registration.update()),
    );
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    await page.goto("about:blank");
    await server.close();
    await devtools.send("Network.clearBrowserCache");
    await expect(async () => {
      await page.goto("about:blank");
      await page.goto(site + linkTo(BRIEF));
      expect(await edition()).toEqual([true, true]);
    }).toPass();
    await expectBriefResult(await heard(page, "bcm-done"));
    expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
  } finally {
    await server.close();
  }
});

test("a script refuses another release's wasm, and says to reload", async ({
  page,
  server,
  coursePage,
}) => {
  const other = Buffer.concat([readFileSync("dist/bcm-lab.wasm"), WASM_NOTE]);
  const site = await server({ root: "dist", files: { "bcm-lab.wasm": other } });
  await page.goto(await coursePage(script(site) + figure()));
  expect((await heard(page, "bcm-error")).message).toMatch(/another release.*Reload/);
});

test("an embedded figure installs and stores nothing", async ({
  page,
  context,
  baseURL,
  coursePage,
}) => {
  await page.clock.install();
  const frames = ["embed.html#preset=two-patterns", "simulator.html"].map(
    (name) => `<iframe src="${baseURL}${name}"></iframe>`,
  );
  await page.goto(await coursePage(script(baseURL) + figure() + frames.join("")));
  await heard(page, "bcm-done");
  await page.clock.fastForward(60_000);
  for (const frame of page.frames()) {
    const stored = await frame.evaluate(async () => [
      ...(await navigator.serviceWorker.getRegistrations()),
      ...(await caches.keys()),
      ...Object.keys(localStorage),
    ]);
    expect(stored).toEqual([]);
  }
  expect(context.serviceWorkers()).toEqual([]);
});

test("a reload helps an embed whose script is cached from the release before", async ({
  page,
  server,
  coursePage,
}, { outputDir }) => {
  const root = join(outputDir, "dist");
  cpSync("dist", root, { recursive: true });
  const headers = (path) => ({
    "cache-control": path.endsWith(".js") ? "max-age=600" : "no-store",
  });
  await page.goto(await coursePage(script(await server({ root, headers })) + figure()));
  await heard(page, "bcm-done");
  release(outputDir);
  await page.reload();
  expect((await heard(page, "bcm-error")).message).toMatch(/another release.*Reload/);
  await page.reload();
  await expectBriefResult(await heard(page, "bcm-done"));
});

const keptFiles = (page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return name ? (await (await caches.open(name)).keys()).length : 0;
  });

test("the offline copy survives a host that alters pages and pictures, and is refilled when it is cleared", async ({
  page,
  server,
}) => {
  const altered = (name, more) => [
    name,
    Buffer.concat([readFileSync(`dist/${name}`), Buffer.from(more)]),
  ];
  const files = Object.fromEntries([
    altered("figures.html", "<!-- served -->"),
    altered("images/creek.jpg", "\0"),
  ]);
  const site = await server({ root: "dist", files });
  await page.goto(`${site}lab.html`);
  await installed(page);
  const whole = await keptFiles(page);
  expect(whole).toBeGreaterThan(20);

  await page.evaluate(async () =>
    Promise.all((await caches.keys()).map((name) => caches.delete(name))),
  );
  await page.reload();
  await expect.poll(() => keptFiles(page)).toBe(whole);

  // With the copy whole, no script is asked of a network that may hang.
  const asked = [];
  page.context().on("request", (request) => request.serviceWorker() && asked.push(request.url()));
  await page.goto(`${site}clinic.html`);
  await expect(page.getByRole("slider", { name: "Age" })).toBeVisible();
  expect(asked).toContain(`${site}clinic.html`);
  expect(asked.filter((address) => /\.js/.test(address))).toEqual([]);
});

test("a site that cannot be kept says why", async ({ page, server }) => {
  const files = { "embed.js": `${readFileSync("dist/embed.js", "utf8")};` };
  await page.goto(`${await server({ root: "dist", files })}lab.html`);
  await expect(page.getByText("could not be kept for use offline: embed.js")).toBeVisible();
});
