// The worker that holds the workspace.
import { expose } from "comlink";
import { Shell } from "./shell";

expose(Shell);
