// The backend's two WebAssembly modules. The one that makes and marks files is fetched when it is first needed.
import backendAddress from "backend.wasm?url";
import filesAddress from "files.wasm?url";

/** Only a server that gives the right type lets a module be compiled as it arrives. */
async function compile(address: string): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

export const backendModule = compile(backendAddress);

let files: Promise<WebAssembly.Module> | null = null;

export function filesModule(): Promise<WebAssembly.Module> {
  return (files ??= compile(filesAddress).catch((cause: unknown) => {
    files = null;
    throw new Error("This part of the app has not been downloaded yet. Try again with a network.", { cause });
  }));
}
