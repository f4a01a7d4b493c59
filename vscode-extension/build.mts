// Fills dist/ with the bundled code and the archive that Maven has built, and packs the VSIX.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import manifest from "./package.json" with { type: "json" };

const release = `bracmat-${manifest.version}`;
const shared = { bundle: true, minify: true, target: "es2022", logLevel: "warning" } as const;

rmSync("dist", { recursive: true, force: true });
cpSync(`../cli/target/${release}/${release}`, "dist/bracmat", { recursive: true });
await build({
  ...shared,
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  platform: "node",
  external: ["vscode"],
});
await build({
  ...shared,
  entryPoints: ["src/webview/main.tsx", "src/webview/style.css"],
  outdir: "dist/webview",
});

mkdirSync("target", { recursive: true });
await createVSIX({
  packagePath: `target/${release}.vsix`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
