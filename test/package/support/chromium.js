import fs from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** Keep the browser from reaching anything but the test's own server. */
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Playwright's options for launching the machine's own Chromium. */
export function chromiumOptions() {
  const { CHROMIUM_PATH, PATH } = process.env;
  const onPath = PATH.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((file) => fs.existsSync(file));
  if (!executablePath) {
    throw new Error(
      `Found no Chromium ${CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : "on PATH"}. ` +
        "Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to its executable.",
    );
  }
  return { executablePath, args: ["--disable-gpu", ...OFFLINE] };
}
