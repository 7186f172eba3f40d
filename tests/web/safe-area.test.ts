import { expect } from "vitest";
import { LANDSCAPE, PORTRAIT, test } from ".";

const INSETS = { top: 48, right: 36, bottom: 34, left: 36 };

test.for([LANDSCAPE, PORTRAIT])(
  "controls keep clear of the system's bars at $width×$height",
  async (viewport, { newTablet }) => {
    const tablet = await newTablet({ viewport });
    const { page } = tablet;
    const browser = await page.context().newCDPSession(page);
    await browser.send("Emulation.setSafeAreaInsetsOverride", { insets: INSETS });
    const expectClear = async (selector: string) => {
      await page.locator(selector).first().waitFor();
      const boxes = await page
        .locator(selector)
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON() as DOMRect));
      for (const { top, right, bottom, left } of boxes.filter(({ width }) => width > 0)) {
        const margins = [
          top - INSETS.top,
          viewport.width - right - INSETS.right,
          viewport.height - bottom - INSETS.bottom,
          left - INSETS.left,
        ];
        expect(Math.min(...margins), selector).toBeGreaterThanOrEqual(0);
      }
    };

    await expectClear(".app > *");
    await tablet.start("p & q |- q & p");
    await expectClear(".app > *");
    for (const dialog of ["Export…", "Help"]) {
      await tablet.fromMenu(dialog);
      await expectClear("dialog[open]");
      await page.keyboard.press("Escape");
    }
  },
);
