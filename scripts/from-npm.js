// What npm runs in place of build.sh, which Windows could not start.
// It is plain JavaScript, as nothing is installed yet.
import { spawnSync } from "node:child_process";
import process from "node:process";

if (process.platform === "win32") {
  process.stderr.write(
    "BCM Lab is not built on Windows itself. Build it in WSL (wsl --install). The file that " +
      "npm pack makes there installs and runs on Windows.\n",
  );
  process.exit(1);
}
const { status } = spawnSync("bash", ["build.sh", ...process.argv.slice(2)], { stdio: "inherit" });
process.exit(status ?? 1);
