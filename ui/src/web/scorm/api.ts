// The interface that a learning platform gives a SCORM 1.2 package.

export interface ScormApi {
  LMSInitialize(nothing: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ""): unknown;
  LMSFinish(nothing: ""): unknown;
}

/** It is in one of the windows round this one, or round the one that opened this. */
export function findApi(): ScormApi | undefined {
  return apiRound(window) ?? apiRound((window.top?.opener ?? null) as Window | null);
}

function apiRound(frame: Window | null): ScormApi | undefined {
  if (!frame) return undefined;
  try {
    const { API } = frame as Window & { API?: ScormApi };
    if (API) return API;
  } catch {
    // A window of another site cannot be looked into, but the one round it may.
  }
  return frame.parent === frame ? undefined : apiRound(frame.parent);
}

/** Platforms answer with the word or with the value. */
export const succeeded = (answer: unknown): boolean => String(answer) === "true";
