/** Drives WebKit, Safari's engine, through its WebDriver. Debian and its relatives have one. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { BuildError, findProgram, installPackages } from "./shell.ts";

const SCRIPT_MILLISECONDS = 300_000;
const STARTING_TRIES = 200;

/** Whether WebKit can be driven here. It is installed if that is all that is missing. */
export function hasWebKit(): boolean {
  if (findProgram("apt-get")) {
    installPackages(["webkit2gtk-driver", "xvfb", "xauth"], "to test in Safari's engine");
  }
  return Boolean(findProgram("WebKitWebDriver") && findProgram("xvfb-run"));
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export interface WebKitPage {
  goto(url: string): Promise<unknown>;
  /** What the expression, or its promise, comes to in the page. */
  evaluate(expression: string): Promise<unknown>;
}

async function post(url: string, body: object): Promise<unknown> {
  const response = await fetch(url, { method: "POST", body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: unknown };
  if (!response.ok) throw new Error(`WebKit: ${JSON.stringify(value)}`);
  return value;
}

async function startSession(driver: string): Promise<string> {
  for (let tries = 0; tries < STARTING_TRIES; tries++) {
    if (await fetch(`${driver}/status`).catch(() => sleep(100))) {
      const session = await post(`${driver}/session`, { capabilities: {} });
      return `${driver}/session/${(session as { sessionId: string }).sessionId}`;
    }
  }
  throw new BuildError("WebKitWebDriver did not start.");
}

export async function withWebKit<T>(use: (page: WebKitPage) => Promise<T>): Promise<T> {
  const port = await freePort();
  const command = ["--auto-servernum", "WebKitWebDriver", `--port=${port}`];
  // In a group of its own, so that the display and the browser end with it.
  const { pid } = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  try {
    const session = await startSession(`http://127.0.0.1:${port}`);
    await post(`${session}/timeouts`, { script: SCRIPT_MILLISECONDS });
    return await use({
      goto: (url) => post(`${session}/url`, { url }),
      evaluate: (expression) =>
        post(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    });
  } finally {
    if (pid) process.kill(-pid);
  }
}
