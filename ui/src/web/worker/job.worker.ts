// A worker for one long call at a time. A busy worker hears no message, so it is cancelled by being ended.
import { expose } from "comlink";
import { type Answer, Backend, type Bytes, type Calls } from "./backend";

function run<Name extends keyof Calls>(
  module: WebAssembly.Module,
  [name, argument, bytes]: [Name, Calls[Name][0], Bytes],
  tell: (share: number) => void,
): Answer<Name> {
  // A new one each time, since an instance never gives memory back.
  const backend = new Backend(module);
  let told = 0;
  backend.onprogress = (share) => {
    if (share > told) tell((told = share));
  };
  return backend.call(name, argument, bytes);
}

export type Run = typeof run;
expose(run);
