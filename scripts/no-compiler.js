#!/usr/bin/env node
// Stands in for another system's C compiler and archiver in `npm run check:targets`. A few dependencies build some C or
// assembly even for `cargo check`, which never reads the result, so it is enough that the files exist.
import { writeFileSync } from "node:fs";

for (const argument of process.argv.slice(2)) {
  const path = argument.replace(/^(-Fo|-out:)/, "");
  if (path.startsWith(process.env.OUT_DIR ?? "\0") && /\.(o|a|lib)$/.test(path)) writeFileSync(path, "");
}
