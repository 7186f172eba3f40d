import { createServer, type AddressInfo } from "node:net";
import { Background } from "./process";
import { PATIENCE, waitFor } from "./wait";

const ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";

/** An element of the page. Passed to `run`, it arrives as the element itself. */
export type Handle = Record<typeof ELEMENT_KEY, string>;

export const pathOf = (element: Handle) => `/element/${element[ELEMENT_KEY]}`;

/** One WebDriver server, and the one app or browser that it has launched. */
export class Driver {
  private constructor(
    readonly process: Background,
    private readonly session: string,
  ) {}

  /** `server` is a command that takes `--host` and `--port`. The capabilities tell it what to launch. */
  static async launch(server: string[], capabilities: object, env: NodeJS.ProcessEnv, cwd: string): Promise<Driver> {
    const { process, url } = await listening(server, env, cwd);
    try {
      const request = { capabilities: { alwaysMatch: capabilities } };
      const { sessionId } = await call<{ sessionId: string }>("POST", `${url}/session`, request);
      return new Driver(process, `${url}/session/${sessionId}`);
    } catch (cause) {
      await process.stop("SIGKILL");
      throw new Error(`No session started for ${JSON.stringify(capabilities)}.\n${process.stderr}`, { cause });
    }
  }

  get<T>(path: string): Promise<T> {
    return call("GET", this.session + path);
  }

  post<T = null>(path: string, body: object = {}): Promise<T> {
    return call("POST", this.session + path, body);
  }
}

async function listening(
  server: string[],
  env: NodeJS.ProcessEnv,
  cwd: string,
): Promise<{ process: Background; url: string }> {
  for (let triesLeft = 3; ; triesLeft--) {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const process = new Background([...server, "--host=127.0.0.1", `--port=${port}`], env, cwd);
    await waitFor(server.join(" "), async () => process.hasEnded || (await call<object>("GET", `${url}/status`)));
    if (!process.hasEnded) return { process, url };
    // Something else may have taken the port meanwhile.
    if (triesLeft === 0) throw new Error(`${server.join(" ")} did not start.\n${process.stderr}`);
  }
}

function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().on("error", reject);
    server.listen(0, "127.0.0.1", () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => {
        resolve(port);
      });
    });
  });
}

async function call<T>(method: string, url: string, body?: object): Promise<T> {
  const [headers, signal] = [{ "content-type": "application/json" }, AbortSignal.timeout(2 * PATIENCE)];
  const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal });
  const { value } = (await response.json()) as { value: unknown };
  if (response.ok) return value as T;
  const { error, message } = value as { error: string; message: string };
  throw new Error(`${error}: ${message}`);
}
