import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { findJavaHome, JavaProblem } from "../../src/runtime/java";

describe("finding Java", { skip: process.platform === "win32" }, () => {
  const root = mkdtempSync(path.join(tmpdir(), "java "));
  after(() => {
    rmSync(root, { recursive: true });
  });

  function install(name: string, report: string): string {
    const home = path.join(root, name);
    mkdirSync(`${home}/bin`, { recursive: true });
    writeFileSync(`${home}/bin/java`, `#!/bin/sh\necho '${report}' >&2`, { mode: 0o755 });
    return home;
  }
  const java8 = install("8", 'java version "1.8.0_392"');
  const java11 = install("11", 'openjdk version "11.0.2" 2019-01-15');
  const java17 = install("jdk 17", 'Picked up JAVA_TOOL_OPTIONS: -ea\nopenjdk version "17.0.15"');
  const java25 = install("25", 'openjdk version "25-ea"');
  const broken = install("broken", "Unable to locate a Java Runtime.");

  function refuses(search: Promise<string>, message: RegExp) {
    return assert.rejects(search, (error) => {
      assert.ok(error instanceof JavaProblem);
      assert.match(error.message, message);
      return true;
    });
  }

  it("tries the setting, JAVA_HOME, then the PATH", async () => {
    assert.equal(await findJavaHome(java17, { JAVA_HOME: java25 }), java17);
    assert.equal(await findJavaHome("", { JAVA_HOME: java25, PATH: `${java17}/bin` }), java25);
    assert.equal(await findJavaHome("", { PATH: `${root}:${java17}/bin` }), java17);
  });

  it("takes a home, its bin, the launcher or a macOS bundle", async () => {
    for (const place of [`${java17}/`, `${java17}/bin`, `${java17}/bin/java`]) {
      assert.equal(await findJavaHome(place, {}), java17);
      assert.equal(await findJavaHome("", { JAVA_HOME: place }), java17);
    }
    const bundled = install("x.jdk/Contents/Home", 'openjdk version "21"');
    assert.equal(await findJavaHome(`${root}/x.jdk`, {}), bundled);
  });

  it("asks a shim where its Java is", async () => {
    const shim = install("shim", `    java.home = ${java25}\nopenjdk version "25"`);
    assert.equal(await findJavaHome("", { PATH: `${shim}/bin` }), java25);
  });

  it("passes over a Java that is old or broken", async () => {
    const env = { JAVA_HOME: java8, PATH: `${broken}/bin:${java17}/bin` };
    assert.equal(await findJavaHome("", env), java17);
  });

  it("never looks in a relative folder", async () => {
    const PATH = path.relative(".", `${java17}/bin`);
    await refuses(findJavaHome("", { PATH }), /found none/);
  });

  it("names the fault and the fix", async () => {
    await refuses(findJavaHome("", {}), /found none\. Install Java 17 .*bracmat\.java\.home/);
    await refuses(findJavaHome("", { JAVA_HOME: java11 }), /JAVA_HOME.* version 11\. Install/);
    await refuses(findJavaHome("", { PATH: `${java8}/bin` }), /PATH.* version 8\./);
    await refuses(findJavaHome("", { JAVA_HOME: broken }), /does not start/);
  });

  it("does not hide a wrong setting behind another Java", async () => {
    await refuses(findJavaHome(java11, { JAVA_HOME: java17 }), /version 11\. Set .* or clear it/);
    await refuses(findJavaHome(root, { JAVA_HOME: java17 }), /no Java in .*bracmat\.java\.home/);
  });
});
