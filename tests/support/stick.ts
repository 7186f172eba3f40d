import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Background } from "./process";
import { waitFor } from "./wait";

const UNSHARE = ["unshare", "--map-root-user", "--mount"];

/** A memory stick of 256 KiB: a real file system, mounted where only this test sees it. */
export class Stick {
  /** Some systems let no user have mounts of her own. */
  static readonly isPossible = spawnSync("env", [...UNSHARE, "mount", "-t", "tmpfs", "none", "/tmp"]).status === 0;

  private constructor(
    private readonly holder: Background,
    private readonly mountPoint: string,
  ) {}

  static async at(mountPoint: string): Promise<Stick> {
    mkdirSync(mountPoint);
    const script = 'mount -t tmpfs -o size=256k none "$0" && echo ready && exec sleep 3600';
    const holder = new Background([...UNSHARE, "sh", "-c", script, mountPoint], process.env);
    await waitFor("the stick", () => holder.stdout.includes("ready"));
    return new Stick(holder, mountPoint);
  }

  /** Leads into the holder's view of the mounts. */
  path(...names: string[]): string {
    return join(`/proc/${this.holder.pid}/root`, this.mountPoint, ...names);
  }

  fill(): void {
    spawnSync("dd", ["if=/dev/zero", `of=${this.path("filler")}`, "bs=4k", "count=100"]);
  }

  makeRoom(): void {
    rmSync(this.path("filler"));
  }

  remove(): Promise<void> {
    return this.holder.stop("SIGKILL");
  }
}
