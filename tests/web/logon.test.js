// Chromium logs on through oidc-provider with the manual's settings.

import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import Provider from "oidc-provider";
import { ADMIN, Stage, fromManual } from "./stage.js";

function staged(context) {
  const stage = new Stage();
  context.after(() => stage.end());
  stage.shell(String.raw`pputil repo create prod.db --id PROD; printf 'code,name\nO,Orange\n' | pputil dict import Fruits -; PPUTIL_NEW_PASSWORD=secret pputil user add ADMIN`);
  Object.assign(stage.env, ADMIN);
  return stage;
}

async function listening(context) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());
  return server;
}

test("the whole round trip of OpenID Connect, with a refresh and its failure", async (context) => {
  const [stage, listener] = [staged(context), await listening(context)];
  const issuer = `http://127.0.0.1:${listener.address().port}`;
  writeFileSync(join(stage.folder, "settings.xml"), fromManual("logon.md", "## Use an OpenID Connect", "xml").replaceAll("https://id.example.com", issuer));
  const url = await stage.serve("--settings", "settings.xml");
  const groups = { ann: ["USERS"], eve: ["ADMINISTRATORS"] };
  const provider = new Provider(issuer, {
    clients: [{ client_id: "pputil", client_secret: "change me", redirect_uris: [`${url}/`], grant_types: ["authorization_code", "refresh_token"] }],
    claims: { profile: ["name"], groups: ["groups"] },
    pkce: { required: () => true },
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    ttl: { AccessToken: 2 },
    findAccount: (_, sub) => groups[sub] && { accountId: sub, claims: () => ({ sub, name: `${sub} of the provider`, groups: groups[sub] }) },
  });
  const grants = [];
  provider.on("grant.success", ({ oidc }) => grants.push(oidc.params.grant_type));
  listener.on("request", provider.callback());

  async function logOn(name) {
    const page = await stage.page();
    page.on("request", (request) => request.url().startsWith(`${url}/?code=`) && (page.returnAddress = request.url()));
    await page.goto(`${url}/#/object/Fruits`);
    await page.getByRole("button", { name: "Log on with Company" }).click();
    await page.locator("[name=login]").fill(name);
    await page.locator("[name=password]").fill("any");
    await page.getByRole("button", { name: "Sign-in" }).click();
    await page.getByRole("button", { name: "Continue" }).click();
    return page;
  }

  const page = await logOn("ann");
  await page.getByRole("cell", { name: "Orange" }).waitFor();
  assert.deepEqual([page.url(), await page.locator(".who span").innerText()], [`${url}/#/object/Fruits`, "ann of the provider"]);
  await pause(2100);
  await page.getByRole("link", { name: "Overview" }).click();
  await page.getByRole("heading", { name: "Updates" }).waitFor();
  assert.deepEqual(grants.slice(0, 2), ["authorization_code", "refresh_token"]);
  delete groups.ann;
  await pause(2100);
  await page.getByRole("link", { name: "Update log" }).click();
  await page.getByText("The connection has ended").waitFor();
  await page.goto(page.returnAddress);
  await page.getByText("This tab did not begin that logon").waitFor();
  await (await logOn("eve")).getByText("a provider cannot grant ADMINISTRATORS").waitFor();
  assert.match(stage.shell("pputil audit --format csv"), /company-eve,logon failed/);
});
