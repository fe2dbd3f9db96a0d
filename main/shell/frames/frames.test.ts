import * as fs from "node:fs";
import { expect, test } from "vitest";
import { temporaryHome } from "../../storage/testing/temporary-home";
import { AllowedHosts } from "./allowed-hosts";
import { frameAddress, mayRequest } from "./frame-address";

test("version 1 of the allowed hosts opens whole, and a change is for one repository", async () => {
  const { home, report, reports } = temporaryHome();
  fs.cpSync(new URL("testing/version-1", import.meta.url), home, { recursive: true });
  await new AllowedHosts(home, report).set("other", ["example.net", "localhost"]);
  const hosts = new AllowedHosts(home, report);
  expect(hosts.of("3f2a9c1d5e7b8a60")).toEqual(["fonts.example.com", "tiles.example.org"]);
  expect(hosts.of("other")).toEqual(["example.net"]);
  await hosts.set("other", []);
  expect(new AllowedHosts(home, report).of("other")).toEqual([]);
  expect(reports).toEqual([]);
});

test("the session lets a frame ask its own hosts, and for nothing that runs", () => {
  const url = "https://example.org/a";
  const allowed = frameAddress({ name: "24-scripts", hosts: ["example.org"] });
  const other = frameAddress({ name: "24-scripts", hosts: [] });
  const kinds = ["image", "font", "xhr", "script", "subFrame", "mainFrame", "ping", "other"];
  expect(kinds.filter((kind) => mayRequest(allowed, url, kind))).toEqual(["image", "font", "xhr"]);
  for (const from of [other, "app://window/index.html", ""])
    expect(mayRequest(from, url, "image")).toBe(false);
});
