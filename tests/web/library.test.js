// pp.js as the server gives it.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { runInThisContext } from "node:vm";
import { ADMIN, Stage, fromManual } from "./stage.js";

const stage = new Stage();
let PP, url, Item, Fruit;

before(async () => {
  stage.shell(`pputil repo create prod.db --id SHOP; export PPUTIL_REPO=SHOP; pputil dict create NSI/Goods; PPUTIL_NEW_PASSWORD=secret pputil user add ADMIN
    PPUTIL_PASSWORD=secret PPUTIL_NEW_PASSWORD='her password' pputil -u ADMIN user add ann`);
  Object.assign(stage.env, ADMIN, { PPUTIL_REPO: "SHOP" });
  url = await stage.serve();
  const globals = Object.keys(globalThis);
  runInThisContext(await (await fetch(`${url}/pp.js`)).text());
  assert.deepEqual(Object.keys(globalThis), [...globals, "PP"]);
  PP = globalThis.PP;
  Item = function () {
    Object.assign(this, { _Caption: "", _Box: null, _Tags: [] });
    this._defineEvents(["Sold"]);
    Item.base.constructor.apply(this, arguments);
  };
  PP.initClass(Item, [PP.Object, { label: () => "mixed in" }], "PP.Shop.Item", "PP.Shop.ISold");
  PP.Object.defineProps(Item, "Caption", 1);
  PP.Object.defineProps(Item, ["Box", "Tags"]);
  Fruit = function () {
    Fruit.base.constructor.apply(this, arguments);
  };
  PP.initClass(Fruit, Item, "PP.Shop.Fruit");
  Fruit.prototype.setCaption = function (text) {
    Fruit.base.setCaption.call(this, text.toUpperCase());
  };
});
after(() => stage.end());

test("settings go through setters or else fields, and classes know their bases", () => {
  const fruit = PP.create({ PPType: "PP.Shop.Fruit", Id: "f", Caption: "fig", Tags: ["a"], Unknown: 1 });
  assert.deepEqual(fruit.getSettings(true), { PPType: "PP.Shop.Fruit", Caption: "FIG", Box: null, Tags: ["a"], Id: "f" });
  assert.deepEqual([fruit.label(), fruit.getTypeName(), fruit.setTags], ["mixed in", "Fruit", undefined]);
  assert.deepEqual([PP.isBaseClass(Fruit, [Date, PP.Object]), PP.isBaseClass(Item, Fruit), PP.isPPInstance(fruit), PP.isPPInstance({})], [true, false, true, false]);
  assert.deepEqual([PP.isBaseMemberOf(Fruit, "setCaption"), PP.isBaseMemberOf(Fruit, "setCaption", true), PP.isBaseMemberOf(Item, "label")], [true, false, false]);
  const [kept, made] = PP.ensureObjectArray(Item, [fruit, { Caption: "new" }]);
  assert.ok(kept === fruit && made instanceof Item && made.getCaption() === "new");
});

test("a clone is equal and apart, and disposing reaches fields but ends at a circle", () => {
  const box = new Item({ Caption: "box" });
  const item = new Item({ Box: box, Tags: [{ a: 1 }] });
  const clone = item.clone();
  assert.ok(clone.isEqual(item) && clone.getBox() !== box && clone.getHashCode() !== item.getHashCode());
  clone.getTags()[0].a = 2;
  assert.ok(!clone.isEqual(item) && !new Fruit().isEqual(new Item()));
  box._Box = item;
  assert.deepEqual(item.getSettings(false, [], ["Tags", "Id"]), { Caption: "", Box: { Caption: "box" } });
  item.dispose();
  assert.deepEqual([item, box, clone].map((object) => object.isLive()), [false, false, true]);
});

test("handlers get their context and extra, and go by function, id or context", () => {
  const [log, till] = [[], { name: "till" }];
  function handler(sender, args) {
    log.push(`${this.name ?? this.getCaption()} ${args.Count} ${args.Args}`);
    args.Cancel = true;
  }
  const item = new Item({ Caption: "own", Sold: PP.Delegate(handler, null, "extra") });
  const id = item.Sold.add(handler);
  item.Sold.add(new PP.Delegate(handler, till));
  item.Sold.fire(item, { Count: 1 });
  item.Sold.remove(id);
  item.removeAllEvents(till);
  const args = { Count: 2 };
  item.Sold.fire(item, args);
  item.Sold.remove(handler);
  item.Sold.fire(item);
  assert.deepEqual([log, args], [["own 1 extra", "own 1 undefined", "till 1 undefined", "own 2 extra"], { Count: 2, Cancel: true }]);
  assert.ok(item.Sold instanceof PP.Delegate);
});

test("interfaces count members, enumerations values, and exceptions are strings", () => {
  const [INamed, ISold, Colour] = [function () {}, function () {}, Object.assign(function () {}, { Red: "red" })];
  PP.initInterface(INamed, "PP.Shop.INamed");
  PP.initInterface(ISold, "PP.Shop.ISold", INamed);
  PP.initEnum(Colour, "PP.Shop.Colour");
  INamed.Caption = PP.ClassMembers.Property;
  ISold.Sold = PP.ClassMembers.Event;
  assert.deepEqual(PP.getAllInterfaceMembers([ISold]), [{ Name: "Sold", Type: "Event" }, { Name: "Caption", Type: "Property" }]);
  assert.deepEqual([PP.isInterfaceOf(new Fruit(), "PP.Shop.ISold"), PP.isInterfaceOf(new PP.Object(), [INamed])], [true, false]);
  INamed.weigh = PP.ClassMembers.Method;
  assert.throws(() => PP.checkInterface(new Fruit(), ISold), /Fruit is not implemented ISold/);
  assert.deepEqual([PP.isMemberOf(Colour, "red"), PP.isMemberOf(Colour, "Red"), PP.getEnumInterfMembers(Colour, true)], [true, false, ["Red"]]);
  assert.equal(PP.OutOfRangeException("too far", new Fruit()), "OutOfRangeException. Source: Fruit Message: too far");
  assert.deepEqual([PP.isNumber("1"), PP.isNumber("1", true), PP.isNumber("", true), PP.isDefined(0), PP.isDefined(null), PP.isPrimitive([])], [false, true, false, true, false, false]);
});

test("extend overwrites only when told, and never reaches a prototype", () => {
  const extended = (...flags) => PP.extend({ a: 1, b: { c: 1 }, list: [1, 2] }, { a: 2, b: { d: 2 }, list: [3], e: 5 }, ...flags);
  assert.deepEqual(extended(), { a: 1, b: { c: 1 }, list: [1, 2], e: 5 });
  assert.deepEqual(extended(true, true), { a: 2, b: { c: 1, d: 2 }, list: [3, 2], e: 5 });
  assert.deepEqual(extended(true, true, true).list, [3]);
  PP.extend({}, JSON.parse('{"__proto__": {"bad": 1}, "constructor": {"prototype": {"bad": 1}}}'), true, true);
  assert.equal({}.bad, undefined);
});

test("the manual's example lists objects straight after open, and a fault reaches Error", async () => {
  const example = fromManual("clients.md", "## Use pp.js", "js").replace("https://data.example.com", url);
  const printed = (source) => new Promise((log) => new Function("console", source)({ log }));
  assert.equal(await printed(example), "NSI,Goods");
  assert.equal(await printed(example.replace("her password", "wrong")), "logon refused");
});

test("a connection fires its events in order", async () => {
  const events = [];
  const handlers = ["Opened", "Closed", "StartRequest", "EndRequest", "Executed", "Error"].map((name) => [name, () => events.push(name)]);
  const metabase = new PP.Mb.Metabase({ PPServiceUrl: `${url}/axis2/services/PP.SOM.Som`, UserCreds: { UserName: "ADMIN", Password: "secret" }, ...Object.fromEntries(handlers) });
  await new Promise((resolve) => metabase.open(resolve));
  const id = metabase.getConnectionId();
  metabase.close();
  const fault = await new Promise((resolve) => metabase.sendRequest({ GetObjects: { tParent: { id } } }, null, (_, args) => resolve(args.ResponseText)));
  assert.equal(PP.Mb.FaultParser.parse(fault).Code, "6195");
  assert.equal(events.join(" "), "StartRequest EndRequest Opened Executed StartRequest EndRequest Closed Executed StartRequest EndRequest Error");
});
