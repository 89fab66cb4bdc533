import { expect, test } from "vitest";
import { openView, press, useSite } from "../support/pages.js";

useSite();

const PAGE = { light: "rgb(245, 245, 242)", dark: "rgb(16, 18, 22)" };

test.each([
  ["light", "dark"],
  ["dark", "light"],
])("on a %s system the button makes the page %s, and that is kept", async (system, chosen) => {
  const page = await openView("#/queens", { colorScheme: system });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe(PAGE[system]);
  await press(page, `Use the ${chosen} theme`);
  await expect.poll(background).toBe(PAGE[chosen]);
  await page.reload();
  await expect.poll(background).toBe(PAGE[chosen]);
});
