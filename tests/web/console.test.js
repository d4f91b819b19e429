// The console in Chromium. With SCREENSHOTS=FOLDER, each page's picture goes there.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { ADMIN, DEMONSTRATION, Stage } from "./stage.js";

const stage = new Stage();
let url;

before(async () => {
  stage.shell(DEMONSTRATION);
  Object.assign(stage.env, ADMIN);
  url = await stage.serve("--guest", "ADMIN");
});
after(() => stage.end());

async function logOn(page, hash, user = "ADMIN") {
  await page.goto(`${url}/${hash}`);
  await page.getByLabel("User").fill(user);
  await page.getByLabel("Password").fill("secret");
  await page.keyboard.press("Enter");
  await page.locator("main:not([aria-busy]) .title").waitFor();
}

async function visit(page, hash) {
  await page.goto(`${url}/${hash}`);
  await page.reload();
  await page.locator("main:not([aria-busy]) .title").waitFor();
  return page.locator("main").innerText();
}

const PAGES = {
  overview: ["#/", /conflict\s+autumn\.pefx[^]*The summer edition/],
  folder: ["#/object/NSI", /NSI\/Currencies\s+dictionary/],
  table: ["#/object/NSI/Products", /0201\s+Coffee beans\s+kg\s+19\s+02/],
  search: ["#/object/Products?q=BREAD+rye", /parent\s+010101\s+Rye bread\s+kg\s+7\s+0101$/],
  tree: ["#/object/NSI/Products?view=tree", /01 Food\s+02 Drinks\s+03 Household$/],
  definition: ["#/object/NSI/Products?view=definition", /code\s+text\s+unique key/],
  unit: ["#/object/Scripts/Hello", /Debug\.WriteLine\("Hello"\)/],
  database: ["#/object/Statistics", /GDP\s+quarter/],
  series: ["#/object/Statistics?series=GDP", /Annual revision[^]*2024Q2\s+991\.5\s+977/],
  earlier: ["#/object/Statistics?series=GDP&revision=1", /Value\s+2024Q2\s+977/],
  history: ["#/history", /apply\s+NSI\/Currencies, NSI\/Products\s+1 added, 3 changed, 1 removed/],
  revision: ["#/revision/5", /0201\s+changed\s+NAME\s+Coffee\s+Coffee beans\s+vat\s+7\s+19/],
  observations: ["#/revision/3", /GDP 2024-04-01\s+added\s+REV\s+2\s+VL\s+991\.5/],
  differences: ["#/differences", /0301\s+changed\s+NAME\s+Candles\s+Candles and matches/],
  log: ["#/log", /applied\s+summer\.pefx\s+ADMIN\s+5/],
  missing: ["#/object/Nothing", /no object "Nothing"/],
};

for (const [look, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, narrow: { viewport: { width: 375, height: 740 } } })) {
  test(`every page shows its data from its own link, ${look}`, async () => {
    const page = await stage.page(options);
    const picture = (name) => process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${look}-${name}.png`) });
    await page.goto(url);
    await page.getByLabel("User").waitFor();
    await picture("logon");
    await logOn(page, "");
    for (const [name, [hash, expected]] of Object.entries(PAGES)) {
      assert.match((await visit(page, hash)).trim(), expected);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} is wider than the screen`);
      await picture(name);
    }
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(Number(/\d+/.exec(background)) < 100, look === "dark");
    assert.deepEqual(page.troubles, []);
  });
}

test("the keyboard alone reaches an object, its tree and its search", async () => {
  const page = await stage.page();
  await logOn(page, "");
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
    }
  };
  const focused = () => page.evaluate(() => (document.activeElement.querySelector(":scope > .line") ?? document.activeElement).innerText);
  const tabTo = async (text) => {
    for (let presses = 0; !text.test(await focused()); presses++) {
      assert.ok(presses < 20, `Tab does not reach ${text}`);
      await press("Tab");
    }
  };
  await tabTo(/^NSI$/);
  await press("ArrowDown", "ArrowDown", "Enter");
  await page.locator("h1:focus", { hasText: "NSI/Products" }).waitFor();
  await tabTo(/^Search$/);
  await press("Shift+Tab", "t", "e", "a", "Enter");
  await page.locator("input[value=tea]:focus").waitFor();
  assert.equal(await page.locator("tbody tr").count(), 1);
  await press("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Enter");
  await page.getByRole("tree", { name: "Elements" }).waitFor();
  await tabTo(/^01 Food$/);
  await press("ArrowRight");
  await page.getByText("Fruit").waitFor();
  await press("ArrowRight", "ArrowDown");
  assert.equal(await focused(), "0102 Fruit");
  await press("ArrowLeft", "ArrowLeft", "ArrowDown");
  assert.equal(await focused(), "02 Drinks");
});

test("a wrong password is told, an auditor gets no rows, and logging off ends the connection", async () => {
  const page = await stage.page();
  await page.goto(`${url}/#/history`);
  await page.getByLabel("User").fill("auditor");
  await page.getByLabel("Password").fill("wrong");
  await page.keyboard.press("Enter");
  assert.equal(await page.getByRole("alert").innerText(), "Logon refused");
  await logOn(page, "#/history", "auditor");
  assert.match(await page.locator("main").innerText(), /The summer edition/);
  assert.doesNotMatch((await visit(page, "#/")) + (await visit(page, "#/log")), /0301|Candles/);
  const headers = { Authorization: `Bearer ${await page.evaluate(() => sessionStorage["pputil connection"])}` };
  const status = async (name) => (await fetch(`${url}/console/data/${name}?object=Products&number=5`, { headers })).status;
  const ofRows = ["object", "rows", "level", "series", "observations", "revision", "status"];
  assert.deepEqual(await Promise.all(ofRows.map(status)), ofRows.map(() => 403));
  await page.getByRole("button", { name: "Log off" }).click();
  await page.getByRole("button", { name: "Go on as a guest" }).click();
  await page.getByRole("tree").waitFor();
  assert.deepEqual(await Promise.all([...ofRows, "history", "log"].map(status)), Array(9).fill(401));
});

test("users' text stays text, long numbers stay whole, and long lists come in parts", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const path = "<b>&%41 #?é";
  stage.shell(`{ echo code,name,number; echo "<i>,${markup},9007199254740993"; seq 250 | sed 's/.*/C&,,&/'; } | pputil dict import '${path}' - --comment '${markup}'`);
  const page = await stage.page();
  await logOn(page, "#/history");
  assert.ok((await page.locator("main").innerText()).includes(markup));
  await page.locator("main").getByRole("link", { name: path }).click();
  await page.getByRole("cell", { name: "9007199254740993" }).waitFor();
  assert.equal(await page.locator("main img, main b, main i, aside b").count(), 0);
  for (const [view, entries] of [["Table", "tbody tr"], ["Tree", "main li:has(code)"]]) {
    await page.getByRole("link", { name: view, exact: true }).click();
    for (const last of [99, 199]) {
      await page.locator(entries).nth(last).waitFor();
      await page.getByText("Show more").click();
    }
    await page.getByText("C250").waitFor();
    assert.deepEqual([await page.locator(entries).count(), await page.getByText("Show more").isVisible()], [251, false]);
  }
  assert.deepEqual(page.troubles, []);
  await assert.rejects(page.evaluate(() => document.body.append(Object.assign(document.createElement("p"), { innerHTML: "<b>" }))), /Trusted/);
});
