// A temporary folder in which pputil runs, a server in it, and Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { chromium } from "playwright-core";

export const project = resolve(import.meta.dirname, "../..");
const binary = resolve(process.env.PPUTIL ?? join(project, "target/debug/pputil"));

export const ADMIN = { PPUTIL_USER: "ADMIN", PPUTIL_PASSWORD: "secret" };

export class Stage {
  folder = mkdtempSync(join(tmpdir(), "pputil-"));
  env = { PATH: `${dirname(binary)}:${process.env.PATH}`, HOME: this.folder, PPUTIL_HOME: join(this.folder, "home"), PPUTIL_REPO: "PROD" };
  #cleanups = [];

  shell(script) {
    return execFileSync("bash", ["-euo", "pipefail", "-c", script], { cwd: this.folder, env: this.env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
  }

  async serve(...options) {
    const server = spawn(binary, ["serve", "--listen", "127.0.0.1:0", ...options], { cwd: this.folder, env: this.env, stdio: ["ignore", "pipe", "ignore"] });
    this.#cleanups.push(() => server.kill());
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit").then(() => Promise.reject(new Error("serve ended")))]);
    return String(line).trim();
  }

  // The page's `troubles` are its script errors, and what the content security policy has stopped.
  async page(options = {}) {
    const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"];
    const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
    const launch = { executablePath, args, chromiumSandbox: false, env: this.env, viewport: { width: 1280, height: 760 }, timezoneId: "UTC", ...options };
    const browser = await chromium.launchPersistentContext(mkdtempSync(join(this.folder, "browser-")), launch);
    this.#cleanups.push(() => browser.close());
    const page = Object.assign(await browser.newPage(), { troubles: [] });
    page.on("pageerror", (error) => page.troubles.push(error.message));
    page.on("console", (message) => /Content Security|Trusted/.test(message.text()) && page.troubles.push(message.text()));
    return page;
  }

  async end() {
    for (const cleanup of this.#cleanups.reverse()) {
      await cleanup();
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function fromManual(page, heading, language) {
  return readFileSync(join(project, "docs", page), "utf8").split(heading)[1].split(`\`\`\`${language}\n`)[1].split("```")[0];
}

// A repository with something for every page.
export const DEMONSTRATION = String.raw`
  cat > products.csv <<END
code,name,parent,unit,vat
01,Food,,,
0101,Bread and cereals,01,,
010101,Rye bread,0101,kg,7
010102,Rolled oats,0101,kg,7
0102,Fruit,01,,
010201,Apples,0102,kg,7
010202,Oranges,0102,kg,7
010203,Quinces,0102,kg,7
02,Drinks,,,
0201,Coffee,02,kg,7
0202,Mineral water,02,l,19
03,Household,,,
0301,Candles,03,pcs,19
END
  printf 'code,name\nEUR,Euro\nGBP,Pound sterling\nJPY,Yen\n' > currencies.csv
  echo '<Update><Dictionary Path="NSI/Products" File="products.csv" Parent="parent"/><Dictionary Path="NSI/Currencies" File="currencies.csv"/></Update>' > manifest.xml
  release() { SOURCE_DATE_EPOCH=$2 pputil update build --manifest manifest.xml -o $1.pefx --comment "$3"; pputil update apply $1.pefx; }
  pputil repo create prod.db --id PROD
  PPUTIL_NEW_PASSWORD=secret pputil user add ADMIN
  export PPUTIL_USER=ADMIN PPUTIL_PASSWORD=secret
  PPUTIL_NEW_PASSWORD=secret pputil user add auditor --group AUDITORS
  release spring 1 'The spring edition'
  gdp() { awk -v last=$1 -v lift=$2 'BEGIN { print "quarter,gdp"; for (n = 0; n <= last; n++) printf "%dQ%d,%.1f\n", 2019 + n / 4, n % 4 + 1, 820 + 7 * n + 12 * sin(n) - (n == 5) * 70 + (n > 17) * lift }'; }
  gdp 21 0 | pputil series import Statistics - --mnemo GDP --date quarter --value gdp --comment 'First estimate'
  gdp 23 14.5 | pputil series import Statistics - --mnemo GDP --date quarter --value gdp --comment 'Annual revision'
  pputil dict set NSI/Products 0301 NAME='Candles and matches' --comment 'asked for by the shops'
  sed -i 's/Coffee,02,kg,7/Coffee beans,02,kg,19/; s/water,02,l,19/water,02,l,7/; /Quinces/d' products.csv
  echo '0203,Tea,02,kg,7' >> products.csv
  sed -i 's/Yen/Japanese yen/' currencies.csv
  release summer 2 'The summer edition'
  sed -i 's/Candles/Tea lights/' products.csv
  release autumn 3 'The autumn edition' || true
  printf 'Sub Main;\nBegin\n    Debug.WriteLine("Hello");\nEnd Sub Main;\n' | pputil unit save Scripts/Hello -
`;
