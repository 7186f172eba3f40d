// The ways in which this browser can hand a file to its user.

/** Of the app's kinds of file, those that Chromium will share. Its `canShare` says yes to the others too. */
const SHARED_BY_CHROMIUM = /\.(csv|gif|html|pdf|png|svg|txt)$/;

export function canShare(file: File): boolean {
  const isChromium = "userAgentData" in navigator;
  if (isChromium && !SHARED_BY_CHROMIUM.test(file.name)) return false;
  return "canShare" in navigator && navigator.canShare({ files: [file] });
}

/**
 * On the Home Screen of an iPad or an iPhone, a download saves nothing, or covers the app with a preview that cannot be
 * closed. An app in a Mac's Dock is `standalone` too, but it has no touch screen, and its downloads work.
 */
export function downloadsFail(): boolean {
  return "standalone" in navigator && navigator.standalone === true && navigator.maxTouchPoints > 0;
}
