import type { BarcodeDetector } from "barcode-detector/ponyfill";

/** The camera that faces away, sharp enough for a dense code across a room. Any other will do. */
const CAMERA = { video: { facingMode: "environment", width: { ideal: 1920 }, height: { ideal: 1080 } } };
/** In milliseconds. It leaves a slow tablet time to draw the picture. */
const BETWEEN_LOOKS = 120;

const NO_CAMERA = "No camera was found on this device. Paste the link instead.";
const UNAVAILABLE = "The camera cannot be used. Close any other app that has it and try again, or paste the link.";
const UNREADABLE = "The app could not read the camera’s picture. Close the app and open it again, or paste the link.";
const INSECURE =
  "A browser gives the camera only to a page whose address starts with https://. Paste the link instead.";
/** By the name of the error that `getUserMedia` gives. */
const REFUSALS: Partial<Record<string, string>> = {
  NotAllowedError:
    "The app is not allowed to use the camera. Allow it in the settings of your device or browser, or paste the link.",
  NotFoundError: NO_CAMERA,
  OverconstrainedError: NO_CAMERA,
};

/**
 * Shows the camera in `video` until `signal` says to stop, and passes on each QR code once as it comes into view.
 * Rejects with an Error that is fit to show.
 */
export async function scan(
  video: HTMLVideoElement,
  signal: AbortSignal,
  oncode: (text: string) => Promise<void>,
): Promise<void> {
  const stream = await openCamera();
  const release = () => stream.getTracks().forEach((track) => track.stop());
  signal.addEventListener("abort", release);
  try {
    // The user may have left while the system was asking for her permission.
    signal.throwIfAborted();
    video.srcObject = stream;
    const [detector] = await Promise.all([qrDetector(), video.play()]).catch(failWith(UNREADABLE));
    let last = "";
    while (!signal.aborted) {
      if (!stream.active) throw new Error(UNAVAILABLE);
      const hasPicture = video.readyState >= video.HAVE_CURRENT_DATA;
      const [code] = hasPicture ? await detector.detect(video).catch(failWith(UNREADABLE)) : [];
      signal.throwIfAborted();
      if (code && code.rawValue !== last) await oncode((last = code.rawValue));
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS));
    }
  } finally {
    release();
  }
}

async function openCamera(): Promise<MediaStream> {
  if (!("mediaDevices" in navigator)) throw new Error(isSecureContext ? NO_CAMERA : INSECURE);
  try {
    return await navigator.mediaDevices.getUserMedia(CAMERA);
  } catch (cause) {
    throw new Error(REFUSALS[(cause as Error).name] ?? UNAVAILABLE, { cause });
  }
}

/** The browser's own, if it has one that reads QR codes. Otherwise the app's is loaded now. */
async function qrDetector(): Promise<BarcodeDetector> {
  const Own = (globalThis as { BarcodeDetector?: typeof BarcodeDetector }).BarcodeDetector;
  const hasOwn = Own && (await Own.getSupportedFormats()).includes("qr_code");
  return new (hasOwn ? Own : (await import("./qr-reader")).BarcodeDetector)({ formats: ["qr_code"] });
}

function failWith(message: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(message, { cause });
  };
}
