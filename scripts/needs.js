// What the project needs of a Linux system. To add a tool, add a line here.

/**
 * @typedef {object} Need
 * @property {string} apt Its package on Debian and Ubuntu.
 * @property {string} [program] It is there if this is on the PATH,
 * @property {string} [library] or if pkg-config knows this. With neither, only Debian's package list can tell.
 */

/** @type {Need[]} */
export const TO_COMPILE = [{ apt: "build-essential", program: "cc" }];

/** @type {Need[]} */
export const TO_BUILD = [
  ...TO_COMPILE,
  { apt: "pkg-config", program: "pkg-config" },
  { apt: "libwebkit2gtk-4.1-dev", library: "webkit2gtk-4.1" },
];

/** @type {Need[]} */
export const TO_TEST = [
  ...TO_BUILD,
  { apt: "xvfb", program: "Xvfb" },
  { apt: "webkit2gtk-driver", program: "WebKitWebDriver" },
  { apt: "xdotool", program: "xdotool" },
  { apt: "xclip", program: "xclip" },
  { apt: "imagemagick", program: "import" },
  { apt: "util-linux", program: "setpriv" },
  { apt: "texlive-latex-recommended" },
  { apt: "texlive-pictures" },
  // For bussproofs, which Debian has in no other package.
  { apt: "texlive-science" },
  { apt: "poppler-utils", program: "pdftotext" },
  { apt: "fonts-dejavu-core" },
  { apt: "fonts-wqy-microhei" },
  { apt: "fonts-noto-color-emoji" },
  { apt: "zip", program: "zip" },
  { apt: "unzip", program: "unzip" },
  { apt: "libreoffice-calc-nogui", program: "soffice" },
  { apt: "chromium", program: "chromium" },
  { apt: "firefox-esr", program: "firefox" },
  { apt: "zbar-tools", program: "zbarimg" },
  { apt: "openssl", program: "openssl" },
];

/** @type {Need[]} */
export const TO_BENCHMARK = [
  ...TO_BUILD,
  { apt: "xvfb", program: "Xvfb" },
  { apt: "dbus-daemon", program: "dbus-daemon" },
];

/** @type {Need[]} */
export const TO_CHECK_PACKAGE = [
  ...TO_TEST,
  { apt: "dbus-daemon", program: "dbus-run-session" },
  { apt: "desktop-file-utils", program: "desktop-file-validate" },
  { apt: "libglib2.0-bin", program: "gio" },
  { apt: "shared-mime-info", program: "update-mime-database" },
  { apt: "iproute2", program: "ip" },
  { apt: "rpm", program: "rpm" },
];

/** Tauri compiles the icon into a Windows resource even for a check. @type {Need[]} */
export const TO_CHECK_WINDOWS = [{ apt: "llvm", program: "llvm-rc" }];
