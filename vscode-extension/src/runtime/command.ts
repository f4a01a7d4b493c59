import * as path from "node:path";
import { launcherOf } from "./java";

/** A process to start without a shell, so that no argument needs quoting. */
export interface Command {
  program: string;
  args: string[];
  /** What to add to the environment. */
  env: Record<string, string>;
}

/** `bracmat ARGS`, from the unpacked archive. The JVM's options are the archive's own. */
export function bracmatCommand(archive: string, javaHome: string, args: string[]): Command {
  if (process.platform === "win32") {
    // bracmat.cmd would let cmd.exe read the arguments as its own syntax.
    const lib = path.join(archive, "lib");
    const java = [`@${path.join(lib, "jvm.options")}`, "-jar", path.join(lib, "bracmat-cli.jar")];
    return { program: launcherOf(javaHome), args: [...java, ...args], env: {} };
  }
  // Installing a VSIX may lose the script's permission to execute.
  return {
    program: "/bin/sh",
    args: [path.join(archive, "bin", "bracmat"), ...args],
    env: { JAVA_HOME: javaHome },
  };
}
