import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import * as path from "node:path";

const OLDEST_VERSION = 17;
const LAUNCHER = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java. The message names the fix. */
export class JavaProblem extends Error {}

interface Candidate {
  origin: string;
  launcher: string;
}

/**
 * The home of the Java to use: that of the setting if there is one, or else the first that is new
 * enough in `JAVA_HOME` and on the `PATH`.
 */
export async function findJavaHome(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  if (setting) {
    const launcher = launcherIn(setting);
    const fix = `Set “bracmat.java.home” to the folder of Java ${OLDEST_VERSION} or newer, or clear it.`;
    if (!launcher) {
      throw new JavaProblem(`Bracmat found no Java in ${setting}. ${fix}`);
    }
    return firstUsable([{ origin: "in the setting", launcher }], fix);
  }
  const places = [
    { origin: "in JAVA_HOME", place: env.JAVA_HOME ?? "" },
    ...(env.PATH ?? "").split(path.delimiter).map((folder) => ({
      origin: "on the PATH",
      place: path.join(folder, LAUNCHER),
    })),
  ];
  const candidates = places.flatMap(({ origin, place }) => {
    const launcher = launcherIn(place);
    return launcher ? [{ origin, launcher }] : [];
  });
  return firstUsable(
    candidates,
    `Install Java ${OLDEST_VERSION} or newer, or set “bracmat.java.home” to its folder.`,
  );
}

export function launcherOf(home: string): string {
  return path.join(home, "bin", LAUNCHER);
}

/** People give the home, its `bin`, a macOS bundle or the launcher itself. */
function launcherIn(place: string): string | undefined {
  // A relative path could lead into the workspace.
  if (!path.isAbsolute(place)) {
    return undefined;
  }
  const bundled = launcherOf(path.join(place, "Contents", "Home"));
  return [launcherOf(place), path.join(place, LAUNCHER), bundled, place].find(isFile);
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

async function firstUsable(candidates: Candidate[], fix: string): Promise<string> {
  let fault: string | undefined;
  for (const { origin, launcher } of candidates) {
    const report = await describe(launcher);
    const version = Number(/ version "(?:1\.)?(\d+)/.exec(report)?.[1]);
    if (version >= OLDEST_VERSION) {
      // The launcher may be a link or a version manager's shim, so Java itself says where it is.
      return /^\s*java\.home = (.+)$/m.exec(report)?.[1] ?? path.resolve(launcher, "../..");
    }
    const state = version ? `is version ${version}` : "does not start";
    fault ??= `Bracmat cannot use the Java ${origin}: ${launcher} ${state}.`;
  }
  throw new JavaProblem(`${fault ?? "Bracmat needs Java, and found none."} ${fix}`);
}

function describe(launcher: string): Promise<string> {
  const args = ["-Dfile.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-XshowSettings:properties"];
  return new Promise((resolve) => {
    execFile(launcher, [...args, "-version"], { timeout: 30_000 }, (_error, stdout, stderr) => {
      resolve(stderr + stdout);
    });
  });
}
